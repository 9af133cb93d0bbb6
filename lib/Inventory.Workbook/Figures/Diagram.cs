using Inventory.Workbook.Display;
using Properties = System.Collections.Generic.Dictionary<string, object?>;

namespace Inventory.Workbook.Figures;

/// <summary>Boxes and arrows.</summary>
public static class Diagram
{
    private const int LeastPixels = 70;
    private const int PixelsPerLeaf = 52;

    // Boxes stand one unit apart, in both directions.
    private const double HalfWidth = 0.39;
    private const double HalfHeight = 0.4;
    private const double ToParentsEdge = 1 - HalfWidth;

    /// <summary>
    /// A tree that grows from left to right. Each branch lists the boxes from the root to a leaf, between "&gt;" signs;
    /// branches share the boxes that they start with. A "|" breaks a line.
    /// </summary>
    public static Plot Tree(params string[] branches)
    {
        string[][] paths = [.. branches.Select(branch => branch.Split('>', StringSplitOptions.TrimEntries))];
        int levels = paths.Select(path => path.Length).DefaultIfEmpty(1).Max();
        Plot plot = new("", "") { Height = Math.Max(LeastPixels, PixelsPerLeaf * paths.Length) };
        plot.XRange(-0.5, levels - 0.5);
        plot.YRange(paths.Length - 0.5, -0.5);
        plot.XAxis["visible"] = false;
        plot.YAxis["visible"] = false;
        Grow(plot, paths, Enumerable.Range(0, paths.Length), depth: 0, parentRow: null);
        return plot;
    }

    // Each leaf has a row of its own, and a box stands midway among the leaves that it leads to.
    private static void Grow(Plot plot, string[][] paths, IEnumerable<int> leaves, int depth, double? parentRow)
    {
        foreach (var box in leaves.Where(leaf => paths[leaf].Length > depth).GroupBy(leaf => paths[leaf][depth]))
        {
            double row = box.Average();
            plot.Shapes.Add(Box(depth, row));
            plot.Annotations.Add(Label(box.Key, depth, row));
            if (parentRow is { } from)
            {
                plot.Annotations.Add(Arrow(depth, from, row));
            }

            Grow(plot, paths, box, depth + 1, row);
        }
    }

    private static Properties Box(int depth, double row) => new()
    {
        ["type"] = "rect",
        ["x0"] = depth - HalfWidth,
        ["x1"] = depth + HalfWidth,
        ["y0"] = row - HalfHeight,
        ["y1"] = row + HalfHeight,
        ["fillcolor"] = "#eaf3f9",
        ["line"] = new Properties { ["color"] = "#0072b2", ["width"] = 1 },
    };

    private static Properties Label(string text, int depth, double row) => new()
    {
        ["text"] = Html.Escape(text).Replace("|", "<br>", StringComparison.Ordinal),
        ["x"] = depth,
        ["y"] = row,
        ["showarrow"] = false,
    };

    private static Properties Arrow(int depth, double parentRow, double row) => new()
    {
        ["text"] = "",
        ["x"] = depth - HalfWidth,
        ["y"] = row,
        ["ax"] = depth - ToParentsEdge,
        ["ay"] = parentRow,
        ["arrowhead"] = 2,
        ["arrowwidth"] = 1.2,
    };
}
