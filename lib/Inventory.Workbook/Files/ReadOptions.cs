namespace Inventory.Workbook.Files;

/// <summary>Overrides for what is otherwise detected in a user's file.</summary>
public record ReadOptions
{
    /// <summary>The name of the text encoding, such as windows-1252.</summary>
    public string? Encoding { get; init; }

    /// <summary>The character between fields.</summary>
    public char? Delimiter { get; init; }

    /// <summary>The decimal mark: a point or a comma.</summary>
    public char? DecimalMark { get; init; }

    /// <summary>The worksheet of an Excel file. By default it is the visible one with the most rows.</summary>
    public string? Sheet { get; init; }

    /// <summary>What messages call these options.</summary>
    internal OptionNames Names { get; init; } = OptionNames.InCell;
}
