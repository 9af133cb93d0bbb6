using Inventory.Models.Demand;
using Inventory.Workbook.Files;

namespace Inventory.Cli.Solving;

/// <summary>One input row, read by column name. Its messages name the column.</summary>
internal sealed class Case(SheetRow row, Header header, NumberReader numbers)
{
    public string Text(string column) => header.Columns.TryGetValue(column, out int index) ? row[index] : "";

    public bool Has(string column) => Text(column).Length > 0;

    public double Number(string column) => Text(column) is { Length: > 0 } text ? numbers.Parse(text, column) : throw new FormatException($"{column} is empty; give a number.");

    public double Positive(string column) => Number(column) is > 0 and var value ? value : throw Bad(column, "give a number above 0");

    public double NonNegative(string column) => Number(column) is >= 0 and var value ? value : throw Bad(column, "give 0 or more");

    public double Fraction(string column) => Number(column) is > 0 and < 1 and var value ? value : throw Bad(column, "give a fraction above 0 and below 1, such as 0.95");

    /// <summary>The one column of these that the row fills.</summary>
    public string OneOf(string[] columns)
    {
        string? only = null;
        foreach (string column in columns)
        {
            only = !Has(column) ? only : only is null ? column : throw new FormatException($"The row has {string.Join(" and ", columns.Where(Has))}; keep one.");
        }

        return only ?? throw new FormatException($"The row has none of {string.Join(", ", columns)}; fill one.");
    }

    public Distribution Law(string mean, string deviation) => Distribution.Named(Text("distribution"), NonNegative(mean), Has(deviation) ? NonNegative(deviation) : null);

    /// <summary>The value named in a column; the first choice if the cell is empty.</summary>
    public T Choice<T>(string column, params (string Name, T Value)[] choices)
    {
        string text = Text(column);
        int chosen = text.Length == 0 ? 0 : Array.FindIndex(choices, choice => choice.Name == text);
        chosen = chosen >= 0 ? chosen : Array.FindIndex(choices, choice => Header.Key(choice.Name) == Header.Key(text));
        return chosen >= 0 ? choices[chosen].Value : throw Bad(column, $"choose one of {string.Join(", ", choices.Select(choice => choice.Name))}");
    }

    public FormatException Bad(string column, string fix) => new($"{column} is '{Text(column)}'; {fix}.");
}
