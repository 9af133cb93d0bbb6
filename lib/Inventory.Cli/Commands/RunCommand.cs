using System.CommandLine;
using Inventory.Cli.Running;
using Inventory.Cli.Site;
using Inventory.Workbook.Files;

namespace Inventory.Cli.Commands;

internal static class RunCommand
{
    private static readonly Argument<string> Source = new("NOTEBOOK") { Description = "An .ipynb file." };

    private static readonly Option<string[]> Set = new("--set")
    {
        Description = "Change a value in the cell tagged 'parameters'. Repeat it for more.",
        HelpName = "name=value",
    };

    private static readonly Option<string> Out = new("--out")
    {
        Description = "The .ipynb or .html file to write.",
        HelpName = "file",
        Required = true,
    };

    public static Command Create()
    {
        Command command = new("run", "Run one notebook with other parameters.")
        {
            Source, Set, Out, SharedOptions.Timeout,
        };
        command.SetAction((call, _) => ExecuteAsync(call));
        return command;
    }

    private static async Task<int> ExecuteAsync(ParseResult call)
    {
        using Interrupt interrupt = new();
        string path = call.GetRequiredValue(Source);
        string output = SharedOptions.Output(call.GetRequiredValue(Out), "--out", path)!;
        if (!HasExtension(output, ".ipynb") && !HasExtension(output, ".html"))
        {
            throw new InputException($"--out is {output}; give a name that ends in .ipynb or .html.");
        }

        if (!File.Exists(path))
        {
            throw new InputException($"{path} does not exist; give the path of an .ipynb file.");
        }

        var notebook = Notebook.Load(path);
        (string Name, string Value)[] parameters = [.. (call.GetValue(Set) ?? []).Select(Parameters.Parse)];
        foreach (var (name, value) in parameters)
        {
            Parameters.Set(notebook, name, value);
        }

        ProtectInputs(notebook, [.. parameters.Select(parameter => parameter.Value)], output);
        NotebookRun run = await RunAsync(notebook, new(SharedOptions.CellLimit(call)), interrupt.Token);
        Progress.ReportProblems([.. run.Problems]);

        // A run that stopped part-way must not replace a complete result.
        if (run.Failure is not null && File.Exists(output))
        {
            Console.Error.WriteLine($"Left {output} as it was.");
            return ExitStatus.Failed;
        }

        Write(run, output);
        Console.Error.WriteLine($"Wrote {output}");
        return run.Problems.Any() ? ExitStatus.Failed : ExitStatus.Done;
    }

    private static bool HasExtension(string path, string extension) =>
        path.EndsWith(extension, StringComparison.OrdinalIgnoreCase);

    private static void ProtectInputs(Notebook notebook, string[] values, string output)
    {
        // A value may name a file, from the caller's folder or from the notebook's.
        IEnumerable<string> besideNotebook = values.Select(value => Path.Combine(notebook.Folder, value));
        NotebookInputs inputs = new(notebook.Folder, values.Concat(besideNotebook).Where(File.Exists));
        inputs.Protect(output);
    }

    private static async Task<NotebookRun> RunAsync(
        Notebook notebook, RunSettings settings, CancellationToken interrupt)
    {
        if (WorkbookFolder.HasSetup(notebook.Folder))
        {
            new LibraryFolder(notebook.Folder).Prepare();
        }

        Progress progress = new();
        using NotebookRunner runner = new(settings, progress);
        NotebookRun run = await runner.RunAsync(notebook, interrupt);
        progress.Finish(notebook.Name, null);
        return run;
    }

    private static void Write(NotebookRun run, string output)
    {
        if (HasExtension(output, ".ipynb"))
        {
            run.Notebook.Save(output);
            return;
        }

        NotebookPage page = new(run);
        SafeFile.Write(output, Page.Render(run.Notebook.Title, Assets.Inline, page.Sections, page.Body));
    }
}
