using System.Globalization;
using System.Text;
using ClosedXML.Excel;
using Inventory.Workbook.Files;
using Inventory.Workbook.Sales;

namespace Inventory.Workbook.Tests;

public sealed class SalesHistoryTests : IDisposable
{
    private const string Clean = "007: 1 0 3; Café: 1234.5 5 0";

    private readonly string path = Path.GetTempFileName();

    // A bar stands for a line break.
    [Theory]
    [InlineData(
        "date,item,quantity|2024-01-01,007,1|2024-01-01,Café,1234.5|2024-01-02,Café,2|2024-01-02,Café,3|"
        + "2024-01-03,007,3")]
    [InlineData(
        "QTY;Unit Price;SKU;Order Date|1;9,5;007;01.01.2024|1.234,5;2;Café;01.01.2024|5;2;Café;02.01.2024|"
        + "3;9,5;007;03.01.2024")]
    [InlineData(
        "Sales report|Exported,2024-05-01||Year,Month,Product,Units|2023,Nov,007,1|2023,Nov,Café,\"1,234.5\"|"
        + "|2023,Dec,Café,5|2024,Jan,007,3|Total,,,1243.5|End of report")]
    [InlineData("year,month,sku,units|-,-,-,pcs|2023.0,11.0,007,1|2023,11,Café,1234.5|2023,12,Café,5|2024,1,007,3")]
    [InlineData("year,week,sku,units|2020,52,007,1|2020,52,Café,1234.5|2020,53,Café,5|2021,1,007,3")]
    [InlineData("period,part,demand|3,007,3|1,007,1|1,Café,1234.5|2,Café,5")]
    [InlineData("2024-01-01 09:30,007,1|2024-01-01 10:00,Café,1234.5|2024-01-02 23:59,Café,5|2024-01-03 08:00,007,3")]
    [InlineData(
        "when,what,how many|2024-01-01,007,1|2024-01-01,Café,1234.5|2024-01-02,Café,7|2024-01-02,Café,-2|"
        + "2024-01-03,Café,(4)|2024-01-03,007,3")]
    [InlineData(
        "date\t007\tCafé\tYear\tHour\tWeekday Name\tTotal|2024-01-03\t3\t0\t2024\t276\tWed\t3|"
        + "2024-01-02\t-\t5\t2024\t276\tTue\t5|2024-01-01\t1\t1 234,5\t2024\t276\tMon\t9|\t4\t9\t\t\t\t")]
    [InlineData(",007,Café|0,1,1234.5|1,0,5|2,3,0")]
    [InlineData("Part,Name,Dec-99,Jan-00,Feb-00,Total|007,bolt,1,0,3,4|Café,bean,1234.5,5,0,9|Grand Total,,9,9,9,9")]
    [InlineData("sku,Week 1,Week 2,Week 3|007,1,0,3|Café,1234.5,5,0")]
    [InlineData("item,Nov,Dec,Jan|007,1,0,3|Café,1234.5,5,0")]
    public void Every_layout_gives_the_same_history(string text) => Assert.Equal(Clean, Show(Read(text)));

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("windows-1252")]
    public void Every_encoding_gives_the_same_history(string encoding)
    {
        const string Text = "Date;007;Café\r\n2024-01-01;1;1234,5\r\n2024-01-02;0;5\r\n2024-01-03;3;0\r\n";
        File.WriteAllText(path, Text, TextEncoding.Named(encoding, OptionNames.InCell));
        Assert.Equal(Clean, Show(SalesHistory.Read(path)));
    }

    [Theory]
    [InlineData("M/d/yyyy")]
    [InlineData("dd/MM/yy")]
    [InlineData("d.M.yyyy HH:mm")]
    [InlineData("yyyyMMdd")]
    [InlineData("yyyy/M/d")]
    [InlineData("dd-MMM-yy")]
    [InlineData("ddMMMyyyy")]
    [InlineData("dddd, MMMM d, yyyy h:mm tt")]
    [InlineData("yyyy-MM-dd'T'23:30:00.000-08:00")]
    [InlineData("serial")]
    public void Every_spelling_gives_the_same_days(string format)
    {
        DateTime[] days = [.. Enumerable.Range(0, 20).Select(day => new DateTime(2024, 2, 20).AddDays(day))];
        string Spelt(DateTime day) =>
            format == "serial" ? $"{day.ToOADate()}" : day.ToString(format, CultureInfo.InvariantCulture);

        SalesHistory history = Read("date;a|" + string.Join('|', days.Select(day => $"{Spelt(day)};{day.Day}")));
        Assert.Equal((new DateOnly(2024, 2, 20), "day"), (history.FirstDay, history.PeriodName));
        Assert.Equal(days.Select(day => (double?)day.Day), history.Items[0].Demand);
    }

    [Fact]
    public void A_workbook_keeps_its_dates_codes_and_decimals()
    {
        using (XLWorkbook book = new())
        using (FileStream file = File.Create(path))
        {
            book.AddWorksheet("Notes").Cell(1, 1).Value = "Read me";
            IXLWorksheet sheet = book.AddWorksheet("Sales");
            sheet.Cell(1, 1).Value = "Title";
            object[][] rows =
            [
                ["Date", "Item", "Qty"],
                [new DateTime(2024, 1, 1), 7, 1.234],
                [new DateTime(2024, 1, 3, 9, 0, 0), 7, "2,5"],
            ];
            sheet.Cell(3, 2).InsertData(rows);
            sheet.Column(3).Style.NumberFormat.Format = "000";
            book.SaveAs(file);
        }

        Assert.Equal("007: 1.234 0 2.5", Show(SalesHistory.Read(path)));
        Assert.Contains(
            "Notes, Sales",
            Assert.Throws<InputException>(() => SalesHistory.Read(path, new() { Sheet = "x" })).Message);
        File.WriteAllBytes(path, File.ReadAllBytes(path)[..500]);
        Assert.Contains("damaged", Assert.Throws<InputException>(() => SalesHistory.Read(path)).Message);
    }

    [Theory]
    [InlineData("4|0|2.5", "item: 4 0 2.5")]
    [InlineData("demand|4|0,5|2", "demand: 4 0.5 2")]
    [InlineData("n/a|4|2", "item: 4 2")]
    [InlineData("date,a,b|2024-01-01,1,|2024-01-02,n/a,2|2024-01-04,3,4", "a: 1 ? ? 3; b: ? 2 ? 4")]
    [InlineData("date,quantity,price|2024-01-01,1,9|2024-01-03,3,9", "quantity: 1 0 3")]
    [InlineData("date,1001,1002|2024-01-01,1,2|2024-01-02,3,4", "1001: 1 3; 1002: 2 4")]
    [InlineData("date,sku,qty|2024-01-01,20240101,1|2024-01-02,Total Care,2", "20240101: 1 0; Total Care: 0 2")]
    [InlineData("date,sku,qty,in stock|2024-01-01,a,1,yes|2024-01-02,a,1,no|2024-01-04,a,,no", "a: 1 ? 0 ?")]
    [InlineData("date,a|2024-01-31,1|2024-02-29,2|2024-04-30,3", "a: 1 2 ? 3")]
    [InlineData("date,sku,qty|2024-01-07,a,1|2024-01-14,a,2|2024-01-28,a,3", "a: 1 2 0 3")]
    [InlineData(
        "date,a,b|2024-01-01,1,x|2024-01-02,3,4|2024-01-03,3,4",
        "a: 1 3 3; b: Line 2: b is 'x'; give a finite number.")]
    [InlineData(
        "date,sku,qty|2024-01-01,a,1|soon,b,1|2024-01-02,c,1,5|2024-01-02,a,2",
        "a: 1 2; b: Line 3: the date is 'soon'; write it like 2024-01-31.; c: Line 4: The row has 4 fields")]
    public void Gaps_and_bad_cells_follow_the_rules(string text, string expected) =>
        Assert.StartsWith(expected, Show(Read(text)));

    [Theory]
    [InlineData("date,a|01/02/2024,1|02/02/2024,2|03/02/2024,3", "DateOrder = DateOrder.Dmy")]
    [InlineData("date,sku,x,y|2024-01-01,a,1,2|2024-01-02,a,1,2", "choose with QuantityColumn")]
    [InlineData("date,x,y|2024-01-01,1,2|2024-01-01,2,2|2024-01-02,1,2|2024-01-02,2,2", "give ItemColumns and")]
    [InlineData("1,5|2,25|3,0", "Delimiter = ';'")]
    [InlineData("date,a|2024-01-01,1|2024-01-02,1|2204-01-03,1", "line 4: '2204-01-03'")]
    [InlineData("date,a|Jan-01,1|Jan-02,1|Jan-03,1", "no year")]
    [InlineData("date,a|2024-01-01,1|2024-02-30,1|2024-03-01,1", "line 3")]
    [InlineData("date,item,quantity", "no rows")]
    [InlineData("", "is empty")]
    public void What_cannot_be_settled_names_the_fix(string text, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Read(text)).Message);

    [Fact]
    public void A_mistyped_year_inside_the_limit_is_caught_and_can_be_cut_off()
    {
        string text = Days(60, _ => "1") + "|2042-03-01,a,1,";
        Assert.Contains("line 62", Assert.Throws<InputException>(() => Read(text)).Message);
        Assert.Equal(60, Read(text, new() { To = new(2024, 2, 29) }).Items[0].Demand.Count());
    }

    [Fact]
    public void Periods_without_stock_are_left_out_and_regrouping_scales_for_them()
    {
        string text = Days(31, day => day < 11 ? "0,1" : "5,0");
        Assert.Equal(5, Read(text).Items[0].Demand.Average());
        Assert.Equal("a: 155", Show(Read(text, new() { Period = Period.Month })));
        SalesHistory weekly = Read(text, new() { Period = Period.Week });
        Assert.Equal("a: ? 35 35 35", Show(weekly));
        Assert.Contains("Left out 3 days at the ends", weekly.ToString());
    }

    [Fact]
    public void Numbered_weeks_are_not_regrouped_as_days()
    {
        string rows = string.Concat(Enumerable.Range(1, 14).Select(number => $"|{number},1"));
        Assert.Equal(14, Read("week,a" + rows, new() { Period = Period.Week }).Items[0].Demand.Count());
        Assert.Equal("a: 7 7", Show(Read("day,a" + rows, new() { Period = Period.Week })));
        Assert.Contains(
            "no dates",
            Assert.Throws<InputException>(() => Read("week,a" + rows, new() { Period = Period.Month })).Message);
    }

    [Fact]
    public void Flags_override_the_guesses() => Assert.Equal("Hour: 7 ? 9", Show(Read(
        "note|day;Hour;b|01/02/2024;7;1|03/02/2024;9;1",
        new()
        {
            Layout = HistoryLayout.Columns,
            HeaderLine = 2,
            DateColumn = "day",
            DateOrder = DateOrder.Dmy,
            ItemColumns = ["hour"],
        })));

    public void Dispose() => File.Delete(path);

    private static string Days(int count, Func<int, string> cells) =>
        "date,item,quantity,out_of_stock" + string.Concat(
            from day in Enumerable.Range(0, count)
            select $"|{DateColumn.Show(new DateOnly(2024, 1, 1).AddDays(day))},a,{cells(day)}");

    private static string Show(SalesHistory history) => string.Join("; ", history.Items.Select(item =>
        $"{item.Name}: {item.Error ?? string.Join(' ', item.Demand.Select(Show))}"));

    private static string Show(double? demand) => demand?.ToString(CultureInfo.InvariantCulture) ?? "?";

    private SalesHistory Read(string text, HistoryOptions options = null)
    {
        File.WriteAllText(path, text.Replace('|', '\n'), new UTF8Encoding(false));
        return SalesHistory.Read(path, options);
    }
}
