using System.Collections;
using System.Globalization;
using Newtonsoft.Json;
using Properties = System.Collections.Generic.Dictionary<string, object?>;

namespace Inventory.Workbook.Figures;

/// <summary>
/// The traces and layout of a figure of panels, under the names of plotly.js. It writes the JSON that Plotly.NET would,
/// without the reflection and the ten megabytes of libraries that take a browser a second to start.
/// </summary>
internal sealed record PanelChart(IReadOnlyList<Properties> Traces, Properties Layout)
{
    public string ToJson()
    {
        using StringWriter text = new(CultureInfo.InvariantCulture);
        using JsonTextWriter json = new(text);
        Write(new Properties { ["data"] = Traces, ["layout"] = Layout, ["frames"] = Array.Empty<object>() }, json);
        return text.ToString();
    }

    private static void Write(object? value, JsonWriter json)
    {
        switch (value)
        {
            case null:
                json.WriteNull();
                break;
            case double number:
                json.WriteValue(number);
                break;
            case int whole:
                json.WriteValue(whole);
                break;
            case bool flag:
                json.WriteValue(flag);
                break;
            case string text:
                json.WriteValue(text);
                break;
            case Properties properties:
                WriteObject(properties, json);
                break;
            default:
                WriteArray((IEnumerable)value, json);
                break;
        }
    }

    private static void WriteObject(Properties properties, JsonWriter json)
    {
        json.WriteStartObject();
        foreach (var (name, value) in properties)
        {
            json.WritePropertyName(name);
            Write(value, json);
        }

        json.WriteEndObject();
    }

    private static void WriteArray(IEnumerable items, JsonWriter json)
    {
        json.WriteStartArray();
        foreach (object? item in items)
        {
            Write(item, json);
        }

        json.WriteEndArray();
    }
}
