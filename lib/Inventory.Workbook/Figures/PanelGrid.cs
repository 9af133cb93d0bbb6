using Inventory.Workbook.Display;
using Plotly.NET;
using Properties = System.Collections.Generic.Dictionary<string, object?>;

namespace Inventory.Workbook.Figures;

/// <summary>Arranges panels in one Plotly.NET chart with one legend.</summary>
internal sealed class PanelGrid(Plot[] panels, int columns)
{
    // Okabe and Ito's colours, which stay apart under the common kinds of colour blindness.
    private static readonly string[] Colours = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#999999"];

    private readonly Layout layout = new();
    private readonly List<string> names = [];
    private readonly List<Trace> traces = [];
    private readonly List<Properties> annotations = [];
    private readonly List<Properties> shapes = [];

    public (GenericChart Chart, int Height) Build()
    {
        bool solid = panels.Any(panel => panel.ZAxis is not null), titled = panels.Any(panel => panel.Title.Length > 0);
        int rows = (panels.Length + columns - 1) / columns;
        bool bare = solid || panels[0].Height is not null;
        double panelHeight = panels[0].Height ?? (solid ? 360 : rows > 1 ? 220 : 290), gap = solid ? 34 : titled ? 86 : 62, inner = (rows * (panelHeight + gap)) - gap;
        double sideGap = solid ? 0.01 : 0.1, width = (1 + sideGap) / columns;
        for (int i = 0; i < panels.Length; i++)
        {
            double left = i % columns * width, top = 1 - (i / columns * (panelHeight + gap) / inner);
            Place(panels[i], i == 0 ? "" : $"{i + 1}", [left, Math.Min(1, left + width - sideGap)], [Math.Max(0, top - (panelHeight / inner)), top]);
        }

        int above = (names.Count > 0 ? 34 : 6) + (titled ? 26 : 6), below = bare ? 8 : 52, height = (int)inner + above + below;
        layout.SetProperty("height", height);
        layout.SetProperty("margin", new Properties { ["l"] = bare ? 4 : 62, ["r"] = 16, ["t"] = above, ["b"] = below });
        layout.SetProperty("font", new Properties { ["family"] = "system-ui, 'Liberation Sans', sans-serif", ["size"] = 12, ["color"] = "#222" });
        layout.SetProperty("showlegend", names.Count > 0);
        layout.SetProperty("legend", new Properties { ["orientation"] = "h", ["x"] = 0, ["y"] = 1 + ((titled ? 28 : 6) / inner), ["yanchor"] = "bottom" });
        layout.SetProperty("annotations", annotations);
        layout.SetProperty("shapes", shapes);
        return (GenericChart.setLayout(layout, GenericChart.ofTraceObjects(false, traces)), height);
    }

    private static Properties Plus(Properties properties, params (string Name, object? Value)[] more)
    {
        Properties copy = new(properties);
        foreach (var (name, value) in more)
        {
            copy[name] = value;
        }

        return copy;
    }

    // Plotly takes the range of a logarithmic axis in powers of ten. Ticks at 1, 2 and 5 fit only a few of those.
    private static Properties Scaled(Properties axis, Plot panel, string coordinate)
    {
        if (axis.GetValueOrDefault("type") is not "log")
        {
            return axis;
        }

        double[]? range = (axis.GetValueOrDefault("range") as double[])?.Select(Math.Log10).ToArray();
        double[] powers = range ?? [.. panel.Series.SelectMany(series => series.Properties[coordinate] as double?[] ?? []).OfType<double>().Where(value => value > 0).Select(Math.Log10).DefaultIfEmpty()];
        return powers.Max() - powers.Min() > 4 ? Plus(axis, ("range", range), ("dtick", 1), ("minexponent", 3)) : Plus(axis, ("range", range), ("dtick", "D2"), ("tickformat", "~g"));
    }

    private void Place(Plot panel, string number, double[] across, double[] up)
    {
        if (panel.ZAxis is { } zAxis)
        {
            layout.SetProperty("scene" + number, new Properties
            {
                ["domain"] = new Properties { ["x"] = across, ["y"] = up },
                ["xaxis"] = Plus(panel.XAxis, ("nticks", 5)),
                ["yaxis"] = Plus(panel.YAxis, ("nticks", 5)),
                ["zaxis"] = Plus(zAxis, ("nticks", 5)),
                ["aspectmode"] = "manual",
                ["aspectratio"] = new { x = 1, y = 1, z = 0.6 },
                ["camera"] = new { eye = new { x = 1.3, y = -1.6, z = 1.0 }, center = new { x = 0, y = 0, z = -0.12 } },
            });
        }
        else
        {
            layout.SetProperty("xaxis" + number, Plus(Scaled(panel.XAxis, panel, "x"), ("domain", across), ("anchor", "y" + number)));
            layout.SetProperty("yaxis" + number, Plus(Scaled(panel.YAxis, panel, "y"), ("domain", up), ("anchor", "x" + number)));
        }

        Properties Anchored(Properties item) => Plus(item, ("xref", $"x{number}{item.GetValueOrDefault("xref")}"), ("yref", $"y{number}{item.GetValueOrDefault("yref")}"));
        shapes.AddRange(panel.Shapes.Select(Anchored));
        annotations.AddRange(panel.Annotations.Select(note => Plus(Anchored(note), ("axref", "x" + number), ("ayref", "y" + number))));
        annotations.Add(Plus([], ("text", $"<b>{Html.Escape(panel.Title)}</b>"), ("x", across.Average()), ("y", up[1]), ("xref", "paper"), ("yref", "paper"),
            ("xanchor", "center"), ("yanchor", "bottom"), ("showarrow", false)));
        traces.AddRange(panel.Series.Select(series => ToTrace(series, number, panel.ZAxis is not null)));
    }

    private Trace ToTrace(Series series, string number, bool solid)
    {
        Properties properties = solid ? Plus(series.Properties, ("scene", "scene" + number)) : Plus(series.Properties, ("xaxis", "x" + number), ("yaxis", "y" + number));
        properties["name"] = Html.Escape(series.Name ?? "");
        properties["showlegend"] = series.Name is not null && !names.Contains(series.Name);
        if (series.Name is { } name)
        {
            if (!names.Contains(name))
            {
                names.Add(name);
            }

            properties["legendgroup"] = properties["name"];
            properties["marker"] = new Properties { ["color"] = Colours[names.IndexOf(name) % Colours.Length] };
        }

        Trace trace = solid ? new Trace3D(series.Type) : new Trace2D(series.Type);
        foreach (var (key, value) in properties)
        {
            trace.SetProperty(key, value);
        }

        return trace;
    }
}
