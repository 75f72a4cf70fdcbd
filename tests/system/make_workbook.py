"""Has openpyxl write a TSV file as the second sheet of an XLSX file: make_workbook.py TSV XLSX"""

import sys

import openpyxl


def typed(cell):
    try:
        return float(cell)
    except ValueError:
        return cell or None


book = openpyxl.Workbook()
book.active.append(["Cover sheet"])
sheet = book.create_sheet()
with open(sys.argv[1], encoding="utf-8") as rows:
    for row in rows:
        sheet.append([typed(cell) for cell in row.rstrip("\n").split("\t")])
book.save(sys.argv[2])
