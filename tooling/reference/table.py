"""Writes the Parquet and xlsx fixtures of @onecycle/table, with pyarrow, openpyxl and XlsxWriter.

python tooling/reference/table.py
"""

from datetime import date, datetime, time, timedelta, timezone
from decimal import Decimal
from pathlib import Path

import openpyxl
import pyarrow as pa
import pyarrow.parquet as pq
import xlsxwriter
from openpyxl.utils.datetime import CALENDAR_MAC_1904

FIXTURES = Path(__file__).resolve().parents[2] / "packages/table/test/fixtures"

# The same table as CLEAN in the package's test/helpers.ts.
PEOPLE = {
    "name": ["Zoë", "Ray, Bob", "Al €"],
    "age": [31, 45, None],
    "price": [1234.5, 0.25, -17.75],
    "day": [date(2020, 3, 14), date(2020, 11, 2), date(2021, 1, 25)],
    "ok": [True, False, True],
    "zip": ["01234", "99999", "12345"],
}
ROWS = [list(PEOPLE), *zip(*PEOPLE.values(), strict=True)]


def write_parquet():
    for codec in ["snappy", "zstd"]:
        pq.write_table(pa.table(PEOPLE), FIXTURES / f"people-{codec}.parquet", compression=codec, row_group_size=2)
    noon = datetime(2020, 3, 14, 12, tzinfo=timezone(timedelta(hours=2)))
    kinds = {
        "id": [2**53 + 1, 2],
        "amount": [Decimal("1.10"), None],
        "at": pa.array([noon, None], pa.timestamp("ns", tz="+02:00")),
        "category": pa.array(["a", "b"]).dictionary_encode(),
        "tags": [[1, 2], None],
    }
    pq.write_table(pa.table(kinds), FIXTURES / "kinds.parquet")


def write_report():
    """A table under a title and off the corner, between a hidden sheet and others."""
    book = openpyxl.Workbook()
    book.epoch = CALENDAR_MAC_1904
    book.active.title = "Hidden"
    book.active.sheet_state = "hidden"
    data = book.create_sheet("Data")
    data["B1"] = "People"
    for row, values in zip([3, 4, 6, 7], ROWS, strict=True):
        for column, value in enumerate(values, start=2):
            data.cell(row, column, value)
    kinds = book.create_sheet("Kinds")
    kinds.append(["code", "at", "time", "ratio", "note"])
    kinds.append([42, datetime(2020, 3, 14, 12, 30, 15), time(9, 5), "#DIV/0!", "a < b & 😀"])
    kinds.append([12345, None, None, 0.5, "é" * 30_000])
    kinds["A2"].number_format = "00000"
    formulas = book.create_sheet("Formulas")
    formulas.append(["a", "b"])
    formulas.append([1, "=A2+1"])
    book.active = 1
    book.save(FIXTURES / "report.xlsx")


def write_plain_workbook():
    """As Excel saves one: shared strings, rich text, and a formula with its result."""
    with xlsxwriter.Workbook(FIXTURES / "people.xlsx", {"default_date_format": "dd/mm/yyyy"}) as book:
        sheet = book.add_worksheet()
        for row, values in enumerate(ROWS):
            sheet.write_row(row, 0, values)
        sheet.write_rich_string("A3", "Ray, ", book.add_format({"bold": True}), "Bob")
        sheet.write_formula("B3", "=B2+14", None, 45)


if __name__ == "__main__":
    FIXTURES.mkdir(parents=True, exist_ok=True)
    write_parquet()
    write_report()
    write_plain_workbook()
