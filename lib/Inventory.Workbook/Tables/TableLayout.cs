using System.Collections.Immutable;

namespace Inventory.Workbook.Tables;

/// <summary>How a <see cref="Table"/> is shown. Each property is set by the method of its name.</summary>
internal sealed record TableLayout(string Title)
{
    public ImmutableList<KeyValuePair<string, object?>> Given { get; init; } = [];

    public ImmutableDictionary<string, string> Headings { get; init; } = ImmutableDictionary<string, string>.Empty;

    public ImmutableDictionary<string, int> Decimals { get; init; } = ImmutableDictionary<string, int>.Empty;

    public string[] By { get; init; } = [];

    public string[] Across { get; init; } = [];

    public string[] Hidden { get; init; } = [];

    public bool Transposed { get; init; }

    public bool Folded { get; init; }

    public string Heading(string column) => Headings.GetValueOrDefault(column) ?? column.Replace('_', ' ');
}
