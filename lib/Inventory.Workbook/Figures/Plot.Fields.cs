using Properties = System.Collections.Generic.Dictionary<string, object?>;

namespace Inventory.Workbook.Figures;

// The pictures of a function of two variables.
public sealed partial class Plot
{
    /// <summary>
    /// A coloured cell for each column and row, with its value written in it. A value that is not finite leaves a gap.
    /// </summary>
    /// <param name="columns">From left to right.</param>
    /// <param name="rows">From the bottom up.</param>
    /// <param name="value">Of a column and a row.</param>
    /// <param name="low">The value of the darkest colour. Panels with one range can be compared.</param>
    /// <param name="high">The value of the lightest colour.</param>
    /// <param name="decimals">Of the written values.</param>
    public Plot HeatMap<TColumn, TRow>(
        IEnumerable<TColumn> columns,
        IEnumerable<TRow> rows,
        Func<TColumn, TRow, double> value,
        double low,
        double high,
        int decimals = 0)
    {
        ArgumentNullException.ThrowIfNull(value);
        TColumn[] xs = [.. columns];
        TRow[] ys = [.. rows];
        foreach (Properties axis in (Properties[])[XAxis, YAxis])
        {
            axis["type"] = "category";
            axis["showgrid"] = false;
        }

        return Add(null, "heatmap", new()
        {
            ["x"] = Labels(xs),
            ["y"] = Labels(ys),
            ["z"] = Heights(xs, ys, value),
            ["zmin"] = low,
            ["zmax"] = high,
            ["colorscale"] = "Viridis",
            ["showscale"] = false,
            ["texttemplate"] = FormattableString.Invariant($"%{{z:.{decimals}f}}"),
            ["textfont"] = new Properties { ["size"] = 11 },
            ["xgap"] = 1,
            ["ygap"] = 1,
        });
    }

    /// <summary>The curves on which f(x, y) has each of the given levels, labelled with them.</summary>
    public Plot Contours(double[] xs, double[] ys, Func<double, double, double> f, IEnumerable<double> levels)
    {
        ArgumentNullException.ThrowIfNull(f);
        ArgumentNullException.ThrowIfNull(levels);
        double?[][] heights = Heights(xs, ys, f);

        // Plotly spaces a trace's contours evenly, so each level is a trace.
        foreach (double level in levels)
        {
            Properties contour = new() { ["start"] = level, ["end"] = level, ["size"] = 1 };
            contour["coloring"] = "none";
            contour["showlabels"] = true;
            contour["labelfont"] = new Properties { ["size"] = 10, ["color"] = "#555" };
            Add(null, "contour", new()
            {
                ["x"] = Numbers(xs),
                ["y"] = Numbers(ys),
                ["z"] = heights,
                ["autocontour"] = false,
                ["contours"] = contour,
                ["line"] = new Properties { ["color"] = "#777", ["width"] = 1 },
            });
        }

        return this;
    }

    /// <summary>The surface z = f(x, y), with a labelled marker on it at (markX, markY).</summary>
    public Plot Surface(
        string zTitle,
        double[] xs,
        double[] ys,
        Func<double, double, double> f,
        string label,
        double markX,
        double markY)
    {
        ArgumentNullException.ThrowIfNull(f);
        ZAxis = Axis(zTitle);
        Properties marker = Marker(label, markX, markY, Side.Above);
        marker["z"] = Numbers([f(markX, markY)]);
        marker["marker"] = new Properties { ["color"] = "#d55e00", ["size"] = 5 };
        marker.Remove("cliponaxis");
        Properties surface = new()
        {
            ["x"] = Numbers(xs),
            ["y"] = Numbers(ys),
            ["z"] = Heights(xs, ys, f),
            ["colorscale"] = "Viridis",
            ["showscale"] = false,
            ["contours"] = new Properties { ["z"] = new Properties { ["show"] = true, ["color"] = "#fff" } },
        };
        return Add(null, "surface", surface).Add(null, "scatter3d", marker);
    }

    private static double?[][] Heights<TX, TY>(TX[] xs, TY[] ys, Func<TX, TY, double> f) =>
        [.. ys.Select(y => Numbers(xs.Select(x => f(x, y))))];
}
