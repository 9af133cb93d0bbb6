using System.CommandLine;
using Inventory.Cli.Running;
using Inventory.Cli.Site;
using Inventory.Workbook.Files;

namespace Inventory.Cli.Commands;

internal static class RunCommand
{
    private static readonly Argument<string> Source = new("NOTEBOOK") { Description = "An .ipynb file." };
    private static readonly Option<string[]> Set = new("--set") { Description = "Change a value in the cell tagged 'parameters'. Repeat it for more.", HelpName = "name=value" };
    private static readonly Option<string> Out = new("--out") { Description = "The .ipynb or .html file to write.", HelpName = "file", Required = true };

    public static Command Create()
    {
        Command command = new("run", "Run one notebook with other parameters.") { Source, Set, Out, SharedOptions.Timeout };
        command.SetAction((call, _) => ExecuteAsync(call));
        return command;
    }

    private static async Task<int> ExecuteAsync(ParseResult call)
    {
        using Interrupt interrupt = new();
        string path = call.GetRequiredValue(Source), output = SharedOptions.Output(call.GetRequiredValue(Out), "--out", path)!;
        string format = Path.GetExtension(output).ToLowerInvariant();
        if (format is not (".ipynb" or ".html"))
        {
            throw new InputException($"--out is {output}; give a name that ends in .ipynb or .html.");
        }

        Notebook notebook = File.Exists(path) ? Notebook.Load(path) : throw new InputException($"{path} does not exist; give the path of an .ipynb file.");
        foreach (string assignment in call.GetValue(Set) ?? [])
        {
            Parameters.Set(notebook, assignment);
        }

        WorkbookFolder.SupplyLibraries(Path.GetDirectoryName(Path.GetFullPath(path))!);
        Progress progress = new();
        NotebookRun run = await NotebookRun.ExecuteAsync(notebook, SharedOptions.CellLimit(call), (cell, cells) => progress.Update(notebook.Name, $"{cell}/{cells}"), interrupt.Token);
        progress.Finish(notebook.Name, null);
        ReproduceCommand.Report([.. run.Problems]);

        // A run that stopped part-way must not replace a complete result.
        if (run.Failure is not null && File.Exists(output))
        {
            Console.Error.WriteLine($"Left {output} as it was.");
            return ExitStatus.Failed;
        }

        if (format == ".ipynb")
        {
            run.Notebook.Save(output);
        }
        else
        {
            NotebookPage page = new(run);
            SafeFile.Write(output, Page.Render(notebook.Title, Assets.Inline, page.Sections, page.Body));
        }

        Console.Error.WriteLine($"Wrote {output}");
        return run.Problems.Any() ? ExitStatus.Failed : ExitStatus.Done;
    }
}
