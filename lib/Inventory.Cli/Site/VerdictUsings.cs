global using Inventory.Workbook.Verdicts;
