using System.CommandLine;
using System.Globalization;
using Inventory.Workbook.Files;
using Inventory.Workbook.Sales;

namespace Inventory.Cli.Commands;

/// <summary>The flags that override each guess about a sales file.</summary>
internal static class HistoryFlags
{
    private static readonly Option<string> Layout = Text("--layout", "long|columns|rows", "A row per sale, a column per item, or a row per item. Default: detected.");
    private static readonly Option<string> Period = Text("--period", "day|week|month|quarter|year", "Regroup the history, and count time in this period.");
    private static readonly Option<string> Order = Text("--date-order", "dmy|mdy|ymd", "How to read a date such as 01/02/24. Default: detected.");
    private static readonly Option<int?> HeaderLine = new("--header-line") { Description = "The line of the header, or 0 for none. Default: detected.", HelpName = "n" };
    private static readonly Option<string> Date = Text("--date-column", "column", "The dates. A column is given by its name or its number.");
    private static readonly Option<string[]> Item = new("--item-column") { Description = "The item names. With a column per item, repeat it to choose the items.", HelpName = "column" };
    private static readonly Option<string> Quantity = Text("--quantity-column", "column", "The quantities of a long file.");
    private static readonly Option<string> OutOfStock = Text("--out-of-stock-column", "column", "Marks the periods to leave out.");
    private static readonly Option<string[]> Ignore = new("--ignore") { Description = "A column to leave out. Repeat it for more.", HelpName = "column" };
    private static readonly Option<string> From = Text("--from", "yyyy-mm-dd", "The first day of the history.");
    private static readonly Option<string> To = Text("--to", "yyyy-mm-dd", "The last day of the history.");

    public static Command WithHistoryOptions(this Command command)
    {
        Array.ForEach<Option>([Period, Layout, Order, HeaderLine, Date, Item, Quantity, OutOfStock, Ignore, From, To], command.Add);
        return command.WithReadOptions();
    }

    public static HistoryOptions Read(ParseResult call) => new(SharedOptions.Reading(call))
    {
        Layout = Choice<HistoryLayout>(call, Layout),
        Period = Choice<Period>(call, Period),
        DateOrder = Choice<DateOrder>(call, Order),
        HeaderLine = call.GetValue(HeaderLine),
        DateColumn = call.GetValue(Date),
        ItemColumns = call.GetValue(Item) ?? [],
        QuantityColumn = call.GetValue(Quantity),
        OutOfStockColumn = call.GetValue(OutOfStock),
        IgnoredColumns = call.GetValue(Ignore) ?? [],
        From = Day(call, From),
        To = Day(call, To),
    };

    private static Option<string> Text(string name, string value, string description) => new(name) { Description = description, HelpName = value };

    // The help name lists the choices in the order of the enumeration.
    private static T? Choice<T>(ParseResult call, Option<string> option)
        where T : struct, Enum => call.GetValue(option) is not { } text ? null
        : Array.IndexOf(option.HelpName!.Split('|'), text.ToLowerInvariant()) is >= 0 and var index ? Enum.GetValues<T>()[index]
        : throw new InputException($"{option.Name} is '{text}'; choose one of {option.HelpName.Replace("|", ", ", StringComparison.Ordinal)}.");

    private static DateOnly? Day(ParseResult call, Option<string> option) => call.GetValue(option) is not { } text ? null
        : DateOnly.TryParseExact(text, "yyyy-M-d", CultureInfo.InvariantCulture, DateTimeStyles.None, out DateOnly day) && day.Year < 9999 ? day
        : throw new InputException($"{option.Name} is '{text}'; write it like 2024-01-31.");
}
