using System.Reflection;
using System.Runtime.InteropServices.JavaScript;
using System.Runtime.Loader;
using Inventory.Cells.Running;

namespace Inventory.Browser;

/// <summary>What the worker's script calls. Its files are in the runtime's memory, and go nowhere else.</summary>
internal static partial class Exports
{
    // Cells run here, and find ../data as they do in a workbook.
    private const string NotebookFolder = "/workbook/notebooks";

    private static readonly List<Upload> Uploads = [];
    private static readonly List<byte[]> References = [];
    private static PageSession? session;

    private static PageSession Session => session ?? throw new InvalidOperationException("No notebook is open.");

    /// <summary>Takes a <see cref="PageProgram"/>.</summary>
    [JSExport]
    public static void Open(JSObject program)
    {
        AssemblyLoadContext.Default.Resolving += LoadLate;
        Directory.CreateDirectory(NotebookFolder);
        Environment.CurrentDirectory = NotebookFolder;
        session = new(ScriptObjects.ReadProgram(program));
    }

    /// <summary>Writes a file, at a path from the notebook's folder.</summary>
    [JSExport]
    public static void WriteFile(string path, byte[] content)
    {
        string fullPath = Path.GetFullPath(path, NotebookFolder);
        Directory.CreateDirectory(Path.GetDirectoryName(fullPath)!);
        File.WriteAllBytes(fullPath, content);
    }

    /// <summary>Lets edited cells use an assembly.</summary>
    [JSExport]
    public static void Reference(byte[] assembly) => References.Add(assembly);

    /// <summary>Call it once Roslyn is loaded and the references are given.</summary>
    [JSExport]
    public static void StartCompiler() => Session.Compiler = Editor.Compiler(References);

    /// <summary>Compiles the cells of a <see cref="Request"/> ahead of running it.</summary>
    [JSExport]
    public static void Compile(JSObject request) => Session.Prepare(ScriptObjects.ReadRequest(request));

    /// <summary>Gives a parameter one of the reader's files, for the next run.</summary>
    [JSExport]
    public static void Attach(string parameter, string name, byte[] content) =>
        Uploads.Add(new(parameter, name, content));

    /// <summary>Takes a <see cref="Request"/> and returns an <see cref="Answer"/>.</summary>
    [JSExport]
    public static async Task<JSObject> Run(JSObject request)
    {
        Upload[] files = [.. Uploads];
        Uploads.Clear();
        Answer answer = await Session.RunAsync(ScriptObjects.ReadRequest(request), files);
        return ScriptObjects.Write(answer);
    }

    // The runtime starts with only the assemblies that it needs itself, and asks here for any other.
    private static Assembly? LoadLate(AssemblyLoadContext context, AssemblyName name)
    {
        if (FindLateFile($"{name.Name}.dll") is not { } image)
        {
            return null;
        }

        // A visible buffer is not copied again.
        using MemoryStream stream = new(image, 0, image.Length, writable: false, publiclyVisible: true);
        return context.LoadFromStream(stream);
    }

    [JSImport("findLateFile", "worker")]
    private static partial byte[]? FindLateFile(string name);
}
