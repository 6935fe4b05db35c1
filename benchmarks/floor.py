"""The least that any service must do: a bare FastAPI route that makes one durable insert."""

import os

from fastapi import FastAPI
from pydantic import BaseModel
from sqlalchemy import Column, Integer, MetaData, Table, Text, create_engine, event, insert

engine = create_engine(os.environ["FLOOR_DATABASE_URL"])
table = Table("floor", MetaData(), Column("id", Integer, primary_key=True), Column("body", Text))
app = FastAPI()


@event.listens_for(engine, "connect")
def commit_as_durably_as_the_service(connection, _):
    if engine.name == "sqlite":
        connection.execute("PRAGMA synchronous = FULL")
        connection.execute("PRAGMA fullfsync = ON")


table.create(engine, checkfirst=True)


class Body(BaseModel):
    subject: str
    covariates: dict[str, str]


@app.post("/floor", status_code=201)
def add(body: Body):
    with engine.begin() as connection:
        connection.execute(insert(table), {"body": body.model_dump_json()})
    return {"subject": body.subject}
