using Inventory.Workbook.Display;
using Properties = System.Collections.Generic.Dictionary<string, object?>;

namespace Inventory.Workbook.Figures;

/// <summary>Arranges panels in one chart with one legend.</summary>
internal sealed class PanelGrid(Plot[] panels, int columns)
{
    private const int MostDecadesWithFineTicks = 4;
    private const int TicksOnASolidAxis = 5;

    // Okabe and Ito's colours, which stay apart under the common kinds of colour blindness.
    private static readonly string[] Colours =
        ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#999999"];

    private readonly GridGeometry geometry = new(panels, columns);
    private readonly Properties layout = [];
    private readonly List<string> legend = [];
    private readonly HashSet<string> entered = [];
    private readonly List<Properties> traces = [];
    private readonly List<Properties> annotations = [];
    private readonly List<Properties> shapes = [];

    public (PanelChart Chart, int Height) Build()
    {
        for (int i = 0; i < panels.Length; i++)
        {
            // Plotly numbers its axes x, x2, x3 and so on.
            string number = i == 0 ? "" : $"{i + 1}";
            Place(panels[i], number, geometry.Across(i), geometry.Up(i));
        }

        bool hasLegend = legend.Count > 0;
        int height = geometry.Height(hasLegend);
        layout["height"] = height;
        layout["margin"] = new Properties
        {
            ["l"] = geometry.Margins.Left,
            ["r"] = geometry.Margins.Right,
            ["t"] = geometry.TopMargin(hasLegend),
            ["b"] = geometry.Margins.Bottom,
        };
        layout["font"] = new Properties
        {
            ["family"] = "system-ui, 'Liberation Sans', sans-serif",
            ["size"] = 12,
            ["color"] = "#222",
        };
        layout["showlegend"] = hasLegend;
        layout["legend"] = new Properties
        {
            ["orientation"] = "h",
            ["x"] = 0,
            ["y"] = geometry.LegendBottom,
            ["yanchor"] = "bottom",
        };
        layout["annotations"] = annotations;
        layout["shapes"] = shapes;
        return (new(traces, layout), height);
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
        double[] powers = range ?? [.. PositiveValues(panel, coordinate).Select(Math.Log10).DefaultIfEmpty()];
        return powers.Max() - powers.Min() > MostDecadesWithFineTicks
            ? Plus(axis, ("range", range), ("dtick", 1), ("minexponent", 3))
            : Plus(axis, ("range", range), ("dtick", "D2"), ("tickformat", "~g"));
    }

    private static IEnumerable<double> PositiveValues(Plot panel, string coordinate) => panel.Series
        .SelectMany(series => series.Properties[coordinate] as double?[] ?? [])
        .OfType<double>()
        .Where(value => value > 0);

    private static Properties Scene(Plot panel, Properties zAxis, double[] across, double[] up) => new()
    {
        ["domain"] = new Properties { ["x"] = across, ["y"] = up },
        ["xaxis"] = Plus(panel.XAxis, ("nticks", TicksOnASolidAxis)),
        ["yaxis"] = Plus(panel.YAxis, ("nticks", TicksOnASolidAxis)),
        ["zaxis"] = Plus(zAxis, ("nticks", TicksOnASolidAxis)),
        ["aspectmode"] = "manual",
        ["aspectratio"] = Point(1, 1, 0.6),
        ["camera"] = new Properties { ["eye"] = Point(1.3, -1.6, 1), ["center"] = Point(0, 0, -0.12) },
    };

    private static Properties Point(double x, double y, double z) => new() { ["x"] = x, ["y"] = y, ["z"] = z };

    // An item's own reference, such as " domain", goes after the name of the panel's axis.
    private static Properties Anchored(Properties item, string number) => Plus(
        item,
        ("xref", $"x{number}{item.GetValueOrDefault("xref")}"),
        ("yref", $"y{number}{item.GetValueOrDefault("yref")}"));

    private static Properties Heading(string title, double centre, double top) => new()
    {
        ["text"] = $"<b>{Html.Escape(title)}</b>",
        ["x"] = centre,
        ["y"] = top,
        ["xref"] = "paper",
        ["yref"] = "paper",
        ["xanchor"] = "center",
        ["yanchor"] = "bottom",
        ["showarrow"] = false,
    };

    private void Place(Plot panel, string number, double[] across, double[] up)
    {
        if (panel.ZAxis is { } zAxis)
        {
            layout["scene" + number] = Scene(panel, zAxis, across, up);
        }
        else
        {
            Properties xAxis = Scaled(panel.XAxis, panel, "x");
            Properties yAxis = Scaled(panel.YAxis, panel, "y");
            layout["xaxis" + number] = Plus(xAxis, ("domain", across), ("anchor", "y" + number));
            layout["yaxis" + number] = Plus(yAxis, ("domain", up), ("anchor", "x" + number));
        }

        shapes.AddRange(panel.Shapes.Select(shape => Anchored(shape, number)));
        foreach (Properties note in panel.Annotations)
        {
            annotations.Add(Plus(Anchored(note, number), ("axref", "x" + number), ("ayref", "y" + number)));
        }

        annotations.Add(Heading(panel.Title, across.Average(), up[1]));
        traces.AddRange(panel.Series.Select(series => ToTrace(series, number, isSolid: panel.ZAxis is not null)));
    }

    private Properties ToTrace(Series series, string number, bool isSolid)
    {
        Properties properties = isSolid
            ? Plus(series.Properties, ("scene", "scene" + number))
            : Plus(series.Properties, ("xaxis", "x" + number), ("yaxis", "y" + number));
        properties["name"] = Html.Escape(series.Name ?? "");

        // Plotly leaves an empty trace out of the legend, so the entry goes to the first one with points.
        bool hasPoints = series.Properties["x"] is Array { Length: > 0 };
        properties["showlegend"] = series.Name is not null && hasPoints && entered.Add(series.Name);
        if (series.Name is { } name)
        {
            if (!legend.Contains(name))
            {
                legend.Add(name);
            }

            properties["legendgroup"] = properties["name"];
            properties["marker"] = new Properties { ["color"] = Colours[legend.IndexOf(name) % Colours.Length] };
        }

        return new(properties.Prepend(new("type", series.Type)));
    }
}
