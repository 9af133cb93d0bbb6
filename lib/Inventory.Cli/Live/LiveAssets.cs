using System.Text.Json;
using Inventory.Cells.Running;
using Inventory.Cli.Running;
using Inventory.Workbook.Display;
using Inventory.Workbook.Files;

namespace Inventory.Cli.Live;

/// <summary>The files under assets/live that let a page run its cells.</summary>
internal static class LiveAssets
{
    private const string Notices = "THIRD-PARTY-NOTICES.txt";
    private const int CharactersCopiedAtOnce = 8192;

    // The build puts the packed runtime here, if it can get it.
    private static readonly string Packs = Path.Combine(AppContext.BaseDirectory, "live");

    private static bool CarriesRuntime => File.Exists(Path.Combine(Packs, "dotnet.js"));

    /// <summary>Writes what all pages share.</summary>
    public static void WriteRuntime(string site)
    {
        LivePage.WriteAssets(site);
        SafeFile.Write(At(site, "runtime.js"), Script("Live.runtime.js"));

        // A page opened from a disk can start a worker only from text.
        WriteContent(At(site, "worker.js"), JsonSerializer.Serialize(Script("Live.worker.js")));
        SafeFile.Write(At(site, Notices), Resources.Read(typeof(Resources).Assembly, Notices));
        foreach (string pack in Folders.Files(Packs))
        {
            SafeFile.Write(At(site, Path.GetFileName(pack)), writer => Copy(pack, writer));
        }
    }

    /// <summary>Starts on the programs of notebooks that are about to run.</summary>
    public static void Prepare(IEnumerable<Notebook> notebooks) =>
        Precompiler.Begin(notebooks.Where(notebook => WhyStatic(notebook) is null));

    /// <summary>Writes a notebook's own program. Returns why its page cannot be live, or null if it can.</summary>
    public static string? WriteProgram(NotebookRun run, string site)
    {
        string path = At(site, "programs", run.Notebook.Name + ".js");
        string? whyStatic = run.Failure is null ? WhyStatic(run.Notebook) : "This notebook did not run to its end.";
        whyStatic ??= TryWriteProgram(run.Notebook, path);

        // An earlier program may hold a file that is no longer meant to be published.
        if (whyStatic is not null && File.Exists(path))
        {
            File.Delete(path);
        }

        return whyStatic;
    }

    private static string? TryWriteProgram(Notebook notebook, string path)
    {
        PageProgram program = Precompiler.ProgramOf(notebook);
        if (program.WhatIfs.Errors.FirstOrDefault() is { } error)
        {
            return $"Cell {error.Cell} does not compile for a browser. Line {error.Line}: {error.Message}";
        }

        try
        {
            program = program with { Files = DefaultFiles.Of(notebook) };
        }
        catch (InputException unfit)
        {
            return unfit.Message;
        }

        WriteContent(path, JsonSerializer.Serialize(program, JsonSerializerOptions.Web));
        return null;
    }

    private static string? WhyStatic(Notebook notebook)
    {
        if (LiveCells.Of(notebook).Parameters is null)
        {
            return "This notebook has no cell tagged 'parameters'.";
        }

        if (!CarriesRuntime)
        {
            return "The command that wrote this page was built without .NET for WebAssembly, "
                + "whose packages could not be restored.";
        }

        return LiveLibraries.WhyUnfit(new(notebook.Folder));
    }

    // A pack is megabytes long, so it is never held whole.
    private static void Copy(string pack, TextWriter writer)
    {
        using StreamReader reader = new(pack);
        Span<char> buffer = stackalloc char[CharactersCopiedAtOnce];
        while (reader.Read(buffer) is int count and > 0)
        {
            writer.Write(buffer[..count]);
        }
    }

    private static string At(string site, params string[] names) => Path.Combine([site, "assets", "live", .. names]);

    private static string Script(string name) => Resources.Read(typeof(LiveAssets).Assembly, name);

    // Such a page can fetch nothing either, so data comes as a script. The packs have the same form.
    private static void WriteContent(string path, string json) =>
        SafeFile.Write(path, $"document.currentScript.content = {json};\n");
}
