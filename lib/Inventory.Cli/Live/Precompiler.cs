using System.Collections.Concurrent;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text.RegularExpressions;
using Inventory.Cells.Compiling;
using Inventory.Cells.Running;
using Inventory.Cli.Running;

namespace Inventory.Cli.Live;

/// <summary>Compiles a notebook's what-ifs ahead, so that moving a slider needs no compiler in the browser.</summary>
internal static partial class Precompiler
{
    private static readonly ConcurrentDictionary<string, Lazy<PageProgram>> Begun = [];

    /// <summary>Compiles while the notebooks run, since afterwards it would leave all cores but one idle.</summary>
    public static void Begin(IEnumerable<Notebook> notebooks)
    {
        List<Lazy<PageProgram>> programs = [];
        foreach (Notebook notebook in notebooks.Select(notebook => notebook.Copy()))
        {
            Lazy<PageProgram> program = new(() => Compile(notebook));
            Begun[notebook.FilePath] = program;
            programs.Add(program);
        }

        // A failure is kept, and reaches whoever asks for that program.
        _ = Task.Run(() => programs.ForEach(program => _ = program.Value));
    }

    /// <summary>The program of a notebook that has parameters. Its what-ifs may hold errors.</summary>
    public static PageProgram ProgramOf(Notebook notebook) =>
        Begun.TryRemove(notebook.FilePath, out Lazy<PageProgram>? begun) ? begun.Value : Compile(notebook);

    private static PageProgram Compile(Notebook notebook)
    {
        var live = LiveCells.Of(notebook);
        NotebookSource source = new(
            notebook.CodeCells.ToDictionary(cell => cell.Number, cell => PlainCSharp(cell.Source, notebook.Folder)),
            live.Parameters!.Number,
            [.. live.WhatIfs.Select(cell => cell.Number)]);
        CompiledCells whatIfs = new CellCompiler(LiveLibraries.References).Compile(source, source.WhatIfs);
        return new(source, whatIfs, Files: [])
        {
            Libraries = [.. whatIfs.Assemblies.SelectMany(LibrariesOf).Distinct()],
        };
    }

    private static string[] LibrariesOf(byte[] assembly)
    {
        using PEReader image = new(new MemoryStream(assembly));
        MetadataReader metadata = image.GetMetadataReader();
        return
        [
            .. from handle in metadata.AssemblyReferences
               let name = metadata.GetString(metadata.GetAssemblyReference(handle).Name)
               where !name.StartsWith(LoadedCells.ScriptClass, StringComparison.Ordinal)
               select $"{name}.dll",
        ];
    }

    // Each of the kernel's own commands gives way to one line, so that errors keep their line numbers.
    private static string PlainCSharp(string source, string folder) =>
        KernelCommand().Replace(source, command => UsingsOf(command.Groups["import"].Value.Trim().Trim('"'), folder));

    private static string UsingsOf(string imported, string folder)
    {
        string path = Path.Combine(folder, imported);
        string[] cells = File.Exists(path) ? KernelCommand().Split(File.ReadAllText(path)) : [];
        return string.Join(' ', cells.SelectMany(cell => ScriptSyntax.Parse(cell).Usings));
    }

    [GeneratedRegex(@"^#!(?:import[ \t]+(?<import>.*)|.*)", RegexOptions.Multiline)]
    private static partial Regex KernelCommand();
}
