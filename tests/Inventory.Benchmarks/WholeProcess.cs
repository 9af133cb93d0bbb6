using System.Diagnostics;
using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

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
            ("what-if", () => ["reproduce", Workbook(folder, "again", Again), "--jobs", "1", "--out", "again-out"]),
            ("load-only", () => ["reproduce", Workbook(folder, "empty", cells => cells.Where(IsCode).Take(1))]),
        ];
        try
        {
            foreach (var (name, arguments) in jobs.Where(job => names.Length == 0 || names.Contains(job.Name)))
            {
                var (seconds, megabytes, last) = Time(folder, arguments());
                Console.WriteLine(FormattableString.Invariant($"{name}: {seconds:F1} s, {megabytes} MB at the peak. {last}"));
                foreach (string file in name == "what-if" ? Directory.GetFiles(Path.Combine(folder, "again-out", "notebooks")).Order().ToArray() : [])
                {
                    double slowest = Regex.Matches(File.ReadAllText(file), "again: ([0-9.]+)").Max(match => double.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture));
                    Console.WriteLine(FormattableString.Invariant($"  the slowest what-if cell of {Path.GetFileName(file)}: {slowest:F2} s"));
                }
            }
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    private static bool IsCode(JsonNode cell) => (string)cell["cell_type"] == "code";

    // Runs each cell after the parameters a second time, between two cells that read a clock. Their own time is included.
    private static IEnumerable<JsonNode> Again(IEnumerable<JsonNode> cells)
    {
        static JsonNode Code(string source) => new JsonObject { ["cell_type"] = "code", ["metadata"] = new JsonObject(), ["source"] = source };
        return cells.Concat(cells.Where(IsCode).SkipWhile(cell => cell["metadata"]["tags"] is null).Skip(1).SelectMany(cell => new[]
        {
            Code("var stopwatch = System.Diagnostics.Stopwatch.StartNew();"), cell, Code("Console.WriteLine(\"again: \" + stopwatch.Elapsed.TotalSeconds);"),
        }));
    }

    private static string Workbook(string folder, string name, Func<IEnumerable<JsonNode>, IEnumerable<JsonNode>> keep)
    {
        Time(folder, ["new", name]);
        foreach (string file in Directory.GetFiles(Path.Combine(folder, name, "notebooks"), "*.ipynb"))
        {
            JsonNode notebook = JsonNode.Parse(File.ReadAllText(file));
            notebook["cells"] = JsonSerializer.SerializeToNode(keep(notebook["cells"].AsArray()));
            File.WriteAllText(file, notebook.ToJsonString());
        }

        // With no cells, nothing would compute the published values.
        if (name == "empty")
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
