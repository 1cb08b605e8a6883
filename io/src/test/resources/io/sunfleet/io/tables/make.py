"""Writes the workbooks of ContainersTest with openpyxl, so that they do not come from the code under test."""
import datetime

import openpyxl
from openpyxl.utils.datetime import CALENDAR_MAC_1904


def meters(name, epoch=None):
    book = openpyxl.Workbook()
    if epoch:
        book.epoch = epoch
    book.active.title = "About"
    book.active.append(["Made-up readings"])
    for title, day in (("June 13", 13), ("June 14", 14)):
        sheet = book.create_sheet(title)
        sheet.append(["Roof"])
        sheet.append([])
        sheet.append(["date", "time_start_utc", "generation_kw", "allowed_share", "remark"])
        for hour, kw in ((0, 0), (1, 1.234), (2, None)):
            sheet.append([datetime.date(2023, 6, day), datetime.time(hour), kw, 0.65, 'a "b",\nc' if hour == 0 else None])
            sheet.cell(sheet.max_row, 4).number_format = "0%"
    hidden = book.create_sheet("Draft")
    hidden.sheet_state = "hidden"
    hidden.append(["time_start_utc", "generation_kw"])
    hidden.append([datetime.datetime(2023, 6, 13, 0), 7])
    hidden.append([datetime.datetime(2023, 6, 13, 1), "=1+1"])
    book.save(name)


meters("meters.xlsx")
meters("meters-1904.xlsx", CALENDAR_MAC_1904)
