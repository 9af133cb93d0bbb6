using Inventory.Workbook.Display;
using Properties = System.Collections.Generic.Dictionary<string, object?>;

namespace Inventory.Workbook.Figures;

/// <summary>Boxes and arrows.</summary>
public static class Diagram
{
    /// <summary>
    /// A tree that grows from left to right. Each branch lists the boxes from the root to a leaf, between "&gt;" signs;
    /// branches share the boxes that they start with. A "|" breaks a line.
    /// </summary>
    public static Plot Tree(params string[] branches)
    {
        string[][] paths = [.. branches.Select(branch => branch.Split('>', StringSplitOptions.TrimEntries))];
        Plot plot = new("", "") { Height = Math.Max(70, 52 * paths.Length) };
        plot.XRange(-0.5, paths.Select(path => path.Length).DefaultIfEmpty(1).Max() - 0.5).YRange(paths.Length - 0.5, -0.5);
        plot.XAxis["visible"] = plot.YAxis["visible"] = false;

        void Branch(IEnumerable<int> leaves, int depth, double? parentRow)
        {
            foreach (var box in leaves.Where(leaf => paths[leaf].Length > depth).GroupBy(leaf => paths[leaf][depth]))
            {
                double row = box.Average();
                plot.Shapes.Add(new()
                {
                    ["type"] = "rect",
                    ["x0"] = depth - 0.39,
                    ["x1"] = depth + 0.39,
                    ["y0"] = row - 0.4,
                    ["y1"] = row + 0.4,
                    ["fillcolor"] = "#eaf3f9",
                    ["line"] = new Properties { ["color"] = "#0072b2", ["width"] = 1 },
                });
                plot.Annotations.Add(new() { ["text"] = Html.Escape(box.Key).Replace("|", "<br>", StringComparison.Ordinal), ["x"] = depth, ["y"] = row, ["showarrow"] = false });
                if (parentRow is { } from)
                {
                    plot.Annotations.Add(new() { ["text"] = "", ["x"] = depth - 0.39, ["y"] = row, ["ax"] = depth - 0.61, ["ay"] = from, ["arrowhead"] = 2, ["arrowwidth"] = 1.2 });
                }

                Branch(box, depth + 1, row);
            }
        }

        Branch(Enumerable.Range(0, paths.Length), 0, null);
        return plot;
    }
}
