using Properties = System.Collections.Generic.Dictionary<string, object?>;

namespace Inventory.Workbook.Figures;

/// <summary>A Plotly trace before it has a panel and a colour. One with no name stays out of the legend.</summary>
internal sealed record Series(string? Name, string Type, Properties Properties);
