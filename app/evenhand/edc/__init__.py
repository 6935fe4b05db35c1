"""The door for EDC systems: the flat enrolment route, and REDCap's trigger."""
