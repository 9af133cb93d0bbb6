using Inventory.Cli.Solving;
using Inventory.Models.ContinuousReview;
using Inventory.Models.Planning;
using Inventory.Workbook.Files;
using Inventory.Workbook.Sales;

namespace Inventory.Cli.Planning;

/// <summary>The terms of each item: its row of the --items file, with the flags filling the gaps.</summary>
internal sealed class TermsTable
{
    public static readonly string[] Needed = ["lead_time", "order_cost", "holding_cost"], Aims = ["fill_rate", "cycle_service", "shortage_cost"];

    private readonly Dictionary<string, double> flags = [];
    private readonly Dictionary<string, List<SheetRow>> rows = [];
    private readonly (string Name, Header Header, NumberReader Numbers)? file;

    /// <param name="given">The text of each flag, by its column name.</param>
    /// <param name="path">The --items file, if any.</param>
    /// <param name="options">How to read it.</param>
    public TermsTable(Dictionary<string, string> given, string? path, ReadOptions options)
    {
        try
        {
            flags = given.ToDictionary(flag => flag.Key, flag => Checked(flag.Key, Flag(flag.Key), flag.Value, new NumberReader('.').Parse(flag.Value, Flag(flag.Key))));
        }
        catch (FormatException error)
        {
            throw new InputException(error.Message);
        }

        if (path is not null)
        {
            using Sheet sheet = Sheet.Open(path, options);
            Header header = new(sheet, ["item", "horizon", .. Needed, .. Aims]);
            int item = header.Columns.TryGetValue("item", out int named) ? named : Array.FindIndex(header.Row.Cells, cell => Vocabulary.Item.Any(kind => kind.Is(cell)));
            SheetRow[] body = item >= 0 ? [.. sheet.Rows().Where(row => row.Line > header.Row.Line)] : throw new InputException($"{path}, line {header.Row.Line}: the header lacks item.");
            rows = body.GroupBy(row => row[item]).ToDictionary(same => same.Key, same => same.ToList());
            file = (path, header, NumberReader.For(sheet, options, body.SelectMany(row => header.Columns.Values.Where(column => column != item).Select(column => row[column]))));
        }

        bool Available(string name) => flags.ContainsKey(name) || file?.Header.Columns.ContainsKey(name) == true;
        string[] missing = [.. Needed.Where(name => !Available(name)).Select(Flag), .. Aims.Any(Available) ? [] : new[] { $"one of {string.Join(", ", Aims.Select(Flag))}" }];
        if (missing.Length > 0 || Aims.Count(flags.ContainsKey) > 1)
        {
            throw new InputException(missing.Length > 0
                ? $"The plan needs {string.Join(", ", missing)}; give each as a flag, or as a column of the --items file."
                : $"The call has {string.Join(" and ", Aims.Where(flags.ContainsKey).Select(Flag))}; keep one.");
        }
    }

    public IEnumerable<string> Items => rows.Keys;

    public static string Flag(string column) => "--" + column.Replace('_', '-');

    public PlanTerms For(string item)
    {
        Dictionary<string, double> values = new(flags);
        List<SheetRow> own = rows.GetValueOrDefault(item) ?? [];
        try
        {
            if (file is var (_, header, numbers) && own.Count > 0)
            {
                Case row = own.Count > 1 ? throw new FormatException($"the item is also on line {own[1].Line}; keep one row.")
                    : own[0].Reach > header.Row.Cells.Length ? throw new FormatException("the row has more fields than the header; put quotation marks around a value that contains the delimiter.")
                    : new(own[0], header, numbers);
                if (Aims.Any(row.Has) && row.OneOf(Aims) is not null)
                {
                    Array.ForEach(Aims, aim => values.Remove(aim));
                }

                foreach (string name in header.Columns.Keys.Where(name => name != "item" && row.Has(name)))
                {
                    values[name] = Checked(name, name, row.Text(name), row.Number(name));
                }
            }

            double Value(string name) => values.TryGetValue(name, out double value) ? value : throw new FormatException($"the item has no {name}; add it there, or give {Flag(name)}.");
            Shortage aim = values.TryGetValue("shortage_cost", out double price) ? new CostPerUnit(price)
                : values.TryGetValue("cycle_service", out double service) ? new CycleServiceTarget(service) : new FillRateTarget(Value("fill_rate"));
            return new((int)Value("lead_time"), Value("order_cost"), Value("holding_cost"), aim) { Horizon = values.TryGetValue("horizon", out double horizon) ? (int)horizon : null };
        }
        catch (FormatException error)
        {
            throw new FormatException($"{Path.GetFileName(file?.Name)}{(own.Count > 0 ? $", line {own[0].Line}" : "")}: {error.Message}");
        }
    }

    private static double Checked(string column, string name, string text, double value) => column switch
    {
        "lead_time" when !(double.IsInteger(value) && value is >= 0 and <= 100_000) => "give a whole number of the history's periods, from 0 to 100000; round a part of one up",
        "horizon" when !(double.IsInteger(value) && value is >= 1 and <= 100_000) => "give a whole number of periods, from 1 to 100000",
        "holding_cost" when value is not (>= 1e-30 and <= 1e30) => "give a number above 0, from 1e-30 to 1e30",
        "fill_rate" or "cycle_service" when value is not (> 0 and < 1) => "give a fraction above 0 and below 1, such as 0.95",
        _ when value is < 0 or > 1e30 => "give 0 or more, up to 1e30",
        _ => null,
    } is { } fix ? throw new FormatException($"{name} is '{text}'; {fix}.") : value;
}
