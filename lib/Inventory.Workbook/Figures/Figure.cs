using System.Security.Cryptography;
using System.Text;
using Inventory.Workbook.Display;
using Plotly.NET;

namespace Inventory.Workbook.Figures;

/// <summary>A Plotly.NET chart with a caption. It draws offline, in Jupyter and on the site.</summary>
[TypeFormatterSource(typeof(OutputFormatters), Mime.Html, Mime.Text, Mime.Figure)]
public sealed class Figure : IOutput
{
    private const int MostPanelsInOneRow = 3;
    private const int DigestLength = 16;

    private readonly string title;
    private readonly PanelChart? panels;
    private readonly Lazy<string> html;

    // A field of Plotly.NET's own type would make a browser load that library for every figure.
    private readonly Lazy<object> chart;

    private Figure(string title, PanelChart? panels, Lazy<object> chart, int height)
    {
        this.title = title;
        this.panels = panels;
        this.chart = chart;
        html = new(() => ToHtml(height));
    }

    /// <summary>The chart, to restyle or export with Plotly.NET.</summary>
    public GenericChart Chart => (GenericChart)chart.Value;

    /// <summary>Up to three panels side by side; more go two to a row.</summary>
    public static Figure Of(string title, params IEnumerable<Plot> panels)
    {
        Plot[] all = [.. panels];
        int columns = all.Length <= MostPanelsInOneRow ? all.Length : 2;
        return Of(title, columns, all);
    }

    /// <summary>Panels in rows of <paramref name="columns"/>.</summary>
    public static Figure Of(string title, int columns, params IEnumerable<Plot> panels)
    {
        Plot[] all = [.. panels];
        if (all.Length == 0 || columns < 1)
        {
            throw new ArgumentException(
                $"\"{title}\" has {all.Length} panels in {columns} columns; give at least one of each.");
        }

        var (grid, height) = new PanelGrid(all, columns).Build();
        return new(title, grid, new(() => PlotlyCharts.Of(grid)), height);
    }

    /// <summary>Any chart made with Plotly.NET.</summary>
    public static Figure Of(string title, GenericChart chart) => new(title, panels: null, new(value: chart), height: 0);

    /// <inheritdoc/>
    public override string ToString() => title;

    string IOutput.Render(string mimeType) => mimeType switch
    {
        Mime.Html => html.Value,
        Mime.Figure => Digest(),
        _ => title,
    };

    // The digest lets a stored picture be kept for as long as its figure is unchanged.
    private string Digest()
    {
        byte[] hash = SHA256.HashData(Encoding.UTF8.GetBytes(html.Value));
        return Convert.ToHexStringLower(hash)[..DigestLength];
    }

    private string ToHtml(int height)
    {
        // Whoever has taken the chart may have restyled it.
        string json = panels is null || chart.IsValueCreated ? PlotlyCharts.ToJson(chart.Value) : panels.ToJson();

        // A "</script>" in a label must not end the element.
        string escaped = json.Replace("<", "\\u003c", StringComparison.Ordinal);
        string data = $"<script type=\"application/json\">{escaped}</script>";
        const string UntilDrawn = "Run the notebook's first cell to draw this figure.";
        return $"""
            <figure class="inventory-figure" id="{Html.Slug(title)}">
            <div class="inventory-plot" style="min-height:{height}px">{data}{UntilDrawn}</div>
            <figcaption>{Html.Caption(title)}</figcaption>
            </figure>
            <script>window.drawInventoryFigures?.();</script>
            """;
    }
}
