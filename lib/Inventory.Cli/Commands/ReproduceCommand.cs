using System.CommandLine;
using Inventory.Cli.Running;
using Inventory.Cli.Site;
using Inventory.Workbook.Auditing;
using Inventory.Workbook.Files;

namespace Inventory.Cli.Commands;

internal static class ReproduceCommand
{
    private const int MostProblemsShown = 30;

    private static readonly Argument<string> Folder = new("DIR") { Description = "The workbook. Default: the current folder if it is one, else the copy inside the tool.", Arity = ArgumentArity.ZeroOrOne };
    private static readonly Option<string[]> Only = new("--only") { Description = "Run only the notebook with this number. Repeat it for more.", HelpName = "NN" };
    private static readonly Option<string> Out = new("--out") { Description = "The folder for the site and the results.", DefaultValueFactory = _ => "out" };
    private static readonly Option<bool> Update = new("--update") { Description = "Also refresh the outputs stored in the notebooks." };
    private static readonly Option<int> Jobs = new("--jobs") { Description = "How many notebooks run at once.", DefaultValueFactory = _ => Math.Min(Environment.ProcessorCount, 8) };

    public static Command Create()
    {
        Command command = new("reproduce", "Run the notebooks, audit every published number and write the site.") { Folder, Only, Out, Update, Jobs, SharedOptions.Timeout };
        command.SetAction((call, _) => ExecuteAsync(call));
        return command;
    }

    private static async Task<int> ExecuteAsync(ParseResult call)
    {
        using Interrupt interrupt = new();
        using var workbook = WorkbookFolder.Open(SharedOptions.NotEmpty(call.GetValue(Folder), "DIR"));
        string site = SharedOptions.NotEmpty(call.GetRequiredValue(Out), "--out")!;
        if (File.Exists(Path.Combine(site, "notebooks", "setup.dib")))
        {
            throw new InputException($"--out is {site}, a workbook whose notebooks would be overwritten; choose another folder, or use --update.");
        }

        if (call.GetValue(Update) && workbook.IsTemporary)
        {
            throw new InputException("--update needs a workbook of your own; name its folder, or make one with 'workbook new DIR'.");
        }

        int jobs = call.GetValue(Jobs) is var asked && asked > 0 ? asked : throw new InputException($"--jobs is {asked}; give 1 or more.");
        TimeSpan limit = SharedOptions.CellLimit(call);
        Notebook[] notebooks = [.. Choose(workbook.Notebooks, call.GetValue(Only) ?? []).Select(Notebook.Load)];
        PublishedCell[] published = [.. workbook.Data.AllCells()];
        CellKey[] errata = [.. workbook.Data.Errata().Keys];
        WorkbookFolder.SupplyLibraries(Path.Combine(workbook.Root, "notebooks"));
        Directory.CreateDirectory(site);

        NotebookRun[] runs = await RunAllAsync(notebooks, jobs, limit, interrupt.Token);
        Reproduction result = new(runs, published, errata, isPartial: notebooks.Length < workbook.Notebooks.Length);
        Website.Write(result, site);
        Report(result.Problems);
        if (call.GetValue(Update))
        {
            await using Browser browser = new();
            foreach (NotebookRun run in runs.Where(run => !run.Problems.Any()))
            {
                interrupt.Token.ThrowIfCancellationRequested();
                await StoredOutputs.UpdateAsync(run.Notebook, browser);
            }
        }

        Console.WriteLine($"{result.Summary}\nOpen {Path.Combine(site, "index.html")}");
        return result.Problems.Count == 0 ? ExitStatus.Done : ExitStatus.Failed;
    }

    public static void Report(IReadOnlyList<string> problems)
    {
        foreach (string problem in problems.Take(MostProblemsShown))
        {
            Console.Error.WriteLine(problem);
        }

        if (problems.Count > MostProblemsShown)
        {
            Console.Error.WriteLine($"… and {problems.Count - MostProblemsShown} more.");
        }
    }

    private static string[] Choose(string[] paths, string[] only)
    {
        static bool Matches(string path, string wanted) => Path.GetFileNameWithoutExtension(path) is var name && (name == wanted || name.Split('-')[0] == wanted.PadLeft(2, '0'));
        if (paths.Length == 0)
        {
            throw new InputException("This workbook has no .ipynb file in notebooks/; add one.");
        }

        return only.FirstOrDefault(wanted => !paths.Any(path => Matches(path, wanted))) is { } unknown
            ? throw new InputException($"--only is '{unknown}'; the notebooks are {string.Join(", ", paths.Select(Path.GetFileNameWithoutExtension))}.")
            : [.. paths.Where(path => only.Length == 0 || only.Any(wanted => Matches(path, wanted)))];
    }

    private static async Task<NotebookRun[]> RunAllAsync(Notebook[] notebooks, int jobs, TimeSpan limit, CancellationToken interrupt)
    {
        var runs = new NotebookRun[notebooks.Length];
        Progress progress = new();
        int finished = 0;
        Console.Error.WriteLine($"Running {notebooks.Length} notebook{(notebooks.Length == 1 ? "" : "s")}, {Math.Min(jobs, notebooks.Length)} at a time.");

        // The longest go first, so that no core idles at the end.
        IEnumerable<int> order = Enumerable.Range(0, notebooks.Length).OrderByDescending(i => jobs == 1 ? 0 : notebooks[i].Cells.Sum(cell => cell.Source.Length));
        await Parallel.ForEachAsync(order, new ParallelOptions { MaxDegreeOfParallelism = jobs }, async (i, _) =>
        {
            string name = notebooks[i].Name;
            NotebookRun run = runs[i] = await NotebookRun.ExecuteAsync(notebooks[i], limit, (cell, cells) => progress.Update(name, $"{cell}/{cells}"), interrupt);
            progress.Finish(name, $"[{Interlocked.Increment(ref finished)}/{runs.Length}] {name} {(run.Problems.Any() ? "FAILED" : "passed")} in {run.Elapsed.TotalSeconds:F1} s");
        });
        return runs;
    }
}
