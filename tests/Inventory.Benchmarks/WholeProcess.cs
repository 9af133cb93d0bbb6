using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Inventory.Benchmarks;

// Run from the root of the repository. Times the built command from start to exit, which BenchmarkDotNet's repeated calls do not suit.
internal static class WholeProcess
{
    private static readonly string Command = Path.GetFullPath("lib/Inventory.Cli/bin/Release/net10.0/Inventory.Cli.dll");

    public static void Run(string[] names)
    {
        string folder = Directory.CreateTempSubdirectory("workbook-timing-").FullName;
        string Write(IEnumerable<string> lines)
        {
            File.WriteAllLines(Path.Combine(folder, "input.csv"), lines);
            return "input.csv";
        }

        string[] Plan(int items) => ["plan", Write(GeneratedFiles.Sales(items, 730)), "--lead-time", "3", "--order-cost", "20", "--holding-cost", "0.1", "--fill-rate", "0.95", "--out", "output.csv"];
        (string Name, Func<string[]> Arguments)[] jobs =
        [
            ("solve", () => ["solve", "qr", Write(GeneratedFiles.QrCases(1_000_000)), "--out", "output.csv"]),
            ("plan", () => Plan(10_000)),
            ("plan-tenfold", () => Plan(100_000)),
            ("reproduce", () => ["reproduce", Workbook(folder, "full", cells => cells)]),
            ("load-only", () => ["reproduce", Workbook(folder, "empty", cells => cells.Take(1))]),
        ];
        try
        {
            foreach (var (name, arguments) in jobs.Where(job => names.Length == 0 || names.Contains(job.Name)))
            {
                var (seconds, megabytes, last) = Time(folder, arguments());
                Console.WriteLine(FormattableString.Invariant($"{name}: {seconds:F1} s, {megabytes} MB at the peak. {last}"));
            }
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    private static string Workbook(string folder, string name, Func<IEnumerable<JsonNode>, IEnumerable<JsonNode>> keep)
    {
        Time(folder, ["new", name]);
        foreach (string file in Directory.GetFiles(Path.Combine(folder, name, "notebooks"), "*.ipynb"))
        {
            JsonNode notebook = JsonNode.Parse(File.ReadAllText(file));
            notebook["cells"] = JsonSerializer.SerializeToNode(keep(notebook["cells"].AsArray().Where(cell => (string)cell["cell_type"] == "code" || name == "full")));
            File.WriteAllText(file, notebook.ToJsonString());
        }

        // With no cells, nothing would compute the published values.
        if (name != "full")
        {
            Directory.Delete(Path.Combine(folder, name, "data"), recursive: true);
        }

        return name;
    }

    private static (double Seconds, long Megabytes, string LastLine) Time(string folder, string[] arguments)
    {
        var clock = Stopwatch.StartNew();
        using Process process = Process.Start(new ProcessStartInfo("dotnet", [Command, .. arguments]) { WorkingDirectory = folder, RedirectStandardError = true, RedirectStandardOutput = true });
        Task<string> errors = process.StandardError.ReadToEndAsync(), output = process.StandardOutput.ReadToEndAsync();
        long peak = 0;
        while (!process.WaitForExit(20))
        {
            try
            {
                process.Refresh();
                peak = Math.Max(peak, process.PeakWorkingSet64);
            }
            catch (InvalidOperationException)
            {
                // It ended between the wait and the reading.
            }
        }

        string[] lines = (output.Result.Length > 0 ? output.Result.Split('\n')[0] : errors.Result).Trim().Split('\n');
        return (clock.Elapsed.TotalSeconds, peak >> 20, lines[^1]);
    }
}
