using System.Globalization;
using System.Runtime.InteropServices.JavaScript;
using Inventory.Cells.Running;

namespace Inventory.Browser;

/// <summary>
/// Reads the worker's objects as our records, and writes an answer as one. JSON would be shorter to write,
/// but the interpreter takes a third of a second to start a serialiser.
/// </summary>
internal static partial class ScriptObjects
{
    /// <summary>The program without its files, which the worker writes.</summary>
    public static PageProgram ReadProgram(JSObject program)
    {
        JSObject source = program.GetPropertyAsJSObject("source")!;
        JSObject whatIfs = program.GetPropertyAsJSObject("whatIfs")!;
        NotebookSource notebook = new(
            CellTexts(source, "cells"), source.GetPropertyAsInt32("parameters"), Numbers(source, "whatIfs")!);
        CompiledCells compiled = new(
            Array.ConvertAll(TextValues(whatIfs.GetPropertyAsJSObject("assemblies")!), Convert.FromBase64String),
            Texts(whatIfs, "parameterTypes"),
            whatIfs.GetPropertyAsBoolean("hasStaticFields"),
            Errors: []);
        return new(notebook, compiled, Files: []);
    }

    public static Request ReadRequest(JSObject request) =>
        new(Texts(request, "values"), CellTexts(request, "edits"), Numbers(request, "cells"));

    public static JSObject Write(Answer answer)
    {
        JSObject written = NewObject();
        SetList(written, "cells", answer.Cells, Write);
        written.SetProperty("error", answer.Error is null ? null : Write(answer.Error));
        SetList(written, "diagnostics", answer.Diagnostics, Write);
        return written;
    }

    private static JSObject Write(ShownCell cell)
    {
        JSObject written = NewObject();
        written.SetProperty("cell", cell.Cell);
        SetList(written, "outputs", cell.Outputs, Write);
        return written;
    }

    private static JSObject Write(ShownOutput output)
    {
        JSObject written = NewObject();
        written.SetProperty("html", output.Html);
        written.SetProperty("csv", output.Csv);
        return written;
    }

    private static JSObject Write(RunError error)
    {
        JSObject written = NewObject();
        written.SetProperty("cell", error.Cell);
        written.SetProperty("message", error.Message);
        written.SetProperty("parameter", error.Parameter);
        return written;
    }

    private static JSObject Write(CompileError error)
    {
        JSObject written = NewObject();
        written.SetProperty("cell", error.Cell);
        written.SetProperty("line", error.Line);
        written.SetProperty("column", error.Column);
        written.SetProperty("message", error.Message);
        return written;
    }

    // The proxy of an object keeps it alive, and an output may be megabytes long.
    private static void SetList<T>(JSObject owner, string name, IReadOnlyList<T> items, Func<T, JSObject> write)
    {
        using JSObject list = NewArray();
        for (int i = 0; i < items.Count; i++)
        {
            using JSObject item = write(items[i]);
            list.SetProperty(i.ToString(CultureInfo.InvariantCulture), item);
        }

        owner.SetProperty(name, list);
    }

    private static Dictionary<string, string> Texts(JSObject owner, string name)
    {
        using JSObject texts = owner.GetPropertyAsJSObject(name)!;
        return Keys(texts).ToDictionary(key => key, key => texts.GetPropertyAsString(key)!);
    }

    private static Dictionary<int, string> CellTexts(JSObject owner, string name) =>
        Texts(owner, name).ToDictionary(cell => int.Parse(cell.Key, CultureInfo.InvariantCulture), cell => cell.Value);

    private static int[]? Numbers(JSObject owner, string name)
    {
        using JSObject? numbers = owner.GetPropertyAsJSObject(name);
        return numbers is null ? null : NumberValues(numbers);
    }

    [JSImport("globalThis.Object")]
    private static partial JSObject NewObject();

    [JSImport("globalThis.Array")]
    private static partial JSObject NewArray();

    [JSImport("globalThis.Object.keys")]
    private static partial string[] Keys(JSObject owner);

    [JSImport("globalThis.Object.values")]
    private static partial string[] TextValues(JSObject owner);

    [JSImport("globalThis.Object.values")]
    private static partial int[] NumberValues(JSObject owner);
}
