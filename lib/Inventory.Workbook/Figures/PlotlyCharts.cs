using Newtonsoft.Json;
using Plotly.NET;
using Properties = System.Collections.Generic.Dictionary<string, object?>;

namespace Inventory.Workbook.Figures;

/// <summary>Makes and writes Plotly.NET's charts.</summary>
internal static class PlotlyCharts
{
    // In its search for loops, Plotly.NET's own writer compares objects by hashing all that they hold.
    private static readonly JsonSerializerSettings ByReference = new()
    {
        ReferenceLoopHandling = ReferenceLoopHandling.Serialize,
        EqualityComparer = ReferenceEqualityComparer.Instance,
    };

    public static GenericChart Of(PanelChart panels)
    {
        Layout layout = new();
        foreach (var (name, value) in panels.Layout)
        {
            layout.SetProperty(name, value);
        }

        GenericChart chart = GenericChart.ofTraceObjects(false, panels.Traces.Select(ToTrace));
        return GenericChart.setLayout(layout, chart);
    }

    public static string ToJson(object chart) =>
        JsonConvert.SerializeObject(GenericChart.toFigure((GenericChart)chart), ByReference);

    private static Trace ToTrace(Properties properties)
    {
        string type = (string)properties["type"]!;
        Trace trace = properties.ContainsKey("scene") ? new Trace3D(type) : new Trace2D(type);
        foreach (var (name, value) in properties.Where(property => property.Key != "type"))
        {
            trace.SetProperty(name, value);
        }

        return trace;
    }
}
