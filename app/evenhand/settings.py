"""What the operator sets, through the environment."""

import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path


@dataclass(frozen=True)
class Settings:
    data_dir: Path = Path("evenhand-data")
    database_url: str | None = field(default=None, repr=False)
    key: str | None = field(default=None, repr=False)

    @classmethod
    def from_environment(cls, environment: Mapping[str, str] = os.environ) -> "Settings":
        def setting(name: str) -> str | None:
            return environment.get(name, "").strip() or None

        return cls(
            data_dir=Path(setting("EVENHAND_DATA_DIR") or cls.data_dir).expanduser(),
            database_url=setting("EVENHAND_DATABASE_URL"),
            key=setting("EVENHAND_KEY"),
        )

    @property
    def sqlite_file(self) -> Path:
        return self.data_dir / "evenhand.sqlite3"

    @property
    def key_file(self) -> Path:
        return self.data_dir / "evenhand.key"
