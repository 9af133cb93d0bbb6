namespace Inventory.Cli.Tests;

// Notebooks share a process, and nothing of one may reach the next.
public class WorkerTests : Scratch
{
    private const string Setup = "#!import setup.dib";
    private const string PrintProcess = "Console.Write($\"{Environment.ProcessId};\");";

    public WorkerTests() => Write("notebooks/setup.dib", "#!csharp\n");

    [Fact]
    public void Settings_are_put_back_without_replacing_the_worker()
    {
        const string Observe = """
            using System.Globalization;
            using System.Runtime.Loader;
            using Microsoft.DotNet.Interactive.Formatting;
            bool Resolves()
            {
                try { return AssemblyLoadContext.Default.LoadFromAssemblyName(new("Absent")) is not null; }
                catch (System.IO.FileNotFoundException) { return false; }
                catch (System.IO.FileLoadException) { return true; }
            }
            string Observe() => string.Join(
                "|",
                Environment.CurrentDirectory,
                Environment.GetEnvironmentVariable("WORKBOOK_ADDED"),
                Environment.GetEnvironmentVariable("WORKBOOK_KEPT"),
                CultureInfo.CurrentCulture.Name,
                CultureInfo.DefaultThreadCurrentCulture.Name,
                CultureInfo.DefaultThreadCurrentUICulture.Name,
                Console.In.Peek(),
                TimeSpan.Zero.ToDisplayString(),
                Formatter.ListExpansionLimit,
                Resolves());
            """;
        const string Disturb = """
            Environment.CurrentDirectory = "..";
            Environment.SetEnvironmentVariable("WORKBOOK_ADDED", "added");
            Environment.SetEnvironmentVariable("WORKBOOK_KEPT", null);
            CultureInfo.CurrentCulture = new("de-DE");
            CultureInfo.DefaultThreadCurrentCulture = CultureInfo.DefaultThreadCurrentUICulture = new("de-DE");
            Console.SetIn(new System.IO.StringReader("typed"));
            Formatter.Register<TimeSpan>(_ => "a while");
            Formatter.ListExpansionLimit = 3;
            AssemblyLoadContext.Default.Resolving +=
                (_, name) => name.Name == "Absent" ? throw new Exception("handled") : null;
            Console.Write(Observe());
            Console.SetOut(System.IO.TextWriter.Null);
            Console.SetError(System.IO.TextWriter.Null);
            """;
        const string Print = "Console.Write(Observe()); Console.Error.Write(\"|on standard error\");";
        WriteNotebook("01", PrintProcess, Observe, Print);
        WriteNotebook("02", PrintProcess, Observe, Disturb);
        WriteNotebook("03", PrintProcess, Observe, Print);
        WorkbookWith(("WORKBOOK_KEPT", "kept"), "reproduce", "--jobs", "1").Expect(0);

        Assert.Equal(Process("01"), Process("03"));
        Assert.Equal(Said("01"), Said("03"));
        Assert.EndsWith("|on standard error", Said("03"));

        // The test is worth something only if each setting was really changed.
        Assert.All(Said("01").Split('|').Zip(Said("02").Split('|')), pair => Assert.NotEqual(pair.First, pair.Second));
    }

    [Fact]
    public void Variables_and_types_do_not_reach_the_next_notebook()
    {
        WriteNotebook("01", "int stock = 5; record Shelf;");
        WriteNotebook("02", "(stock, new Shelf())");
        string errors = Workbook("reproduce", "--jobs", "1").Expect(1).Errors;
        Assert.Contains("'stock' does not exist", errors);
        Assert.Contains("'Shelf' could not be found", errors);
    }

    [Fact]
    public void References_do_not_reach_the_next_notebook()
    {
        WriteNotebook("01", "#r \".lib/Inventory.Models.dll\"", PrintProcess, "nameof(Inventory.Models.Estimate)");
        WriteNotebook("02", PrintProcess, "nameof(Inventory.Models.Estimate)");
        string errors = Workbook("reproduce", "--jobs", "1").Expect(1).Errors;
        Assert.Equal(Process("01"), Process("02"));
        Assert.Contains("02, cell 2", errors);
        Assert.DoesNotContain("01, cell", errors);
    }

    [Fact]
    public void A_notebooks_own_library_is_read_afresh()
    {
        static string Install(string library) => $"System.IO.File.Copy(\".lib/{library}.dll\", \"own.dll\", true);";
        WriteNotebook("01", PrintProcess, Install("CsvHelper"), "#r \"own.dll\"\nnameof(CsvHelper.CsvReader)");
        WriteNotebook("02", PrintProcess, Install("MathNet.Numerics"), "#r \"own.dll\"\nnameof(MathNet.Numerics.Fit)");
        Workbook("reproduce", "--jobs", "1").Expect(0);
        Assert.Equal(Process("01"), Process("02"));
    }

    [Theory]
    [InlineData("new System.Threading.Thread(() => { while (true) { } }).Start();")]
    [InlineData("_ = Task.Run(() => new System.Threading.ManualResetEventSlim().Wait());")]
    [InlineData("_ = Task.Delay(60_000).ContinueWith(_ => Console.Write(\"late\"));")]
    [InlineData("var timer = new System.Threading.Timer(_ => Console.Write(\"late\"), null, 60_000, 60_000);")]
    [InlineData("AppContext.SetSwitch(\"mine\", true);")]
    [InlineData("AppDomain.CurrentDomain.AssemblyResolve += (_, _) => null;")]
    public void A_worker_is_replaced_after_what_cannot_be_undone(string cell)
    {
        WriteNotebook("01", PrintProcess, cell);
        WriteNotebook("02", PrintProcess);
        Workbook("reproduce", "--jobs", "1").Expect(0);
        Assert.NotEqual(Process("01"), Process("02"));
    }

    [Fact]
    public void A_worker_is_replaced_after_a_crash_or_a_failed_cell()
    {
        WriteNotebook("01", PrintProcess, "Environment.Exit(3);");
        WriteNotebook("02", PrintProcess, "throw new Exception();");
        WriteNotebook("03", PrintProcess, "Console.Write(\"sound\");");
        Assert.Contains("1 of 3 notebooks", Workbook("reproduce", "--jobs", "1").Expect(1).Output);
        Assert.Distinct([Process("01"), Process("02"), Process("03")]);
        Assert.Equal("sound", Said("03"));
    }

    [Fact]
    public void Isolate_gives_each_notebook_its_own_process()
    {
        WriteNotebook("01", PrintProcess);
        WriteNotebook("02", PrintProcess);
        Workbook("reproduce", "--jobs", "1", "--isolate").Expect(0);
        Assert.NotEqual(Process("01"), Process("02"));
    }

    // A change to setup.dib that made every worker look spoilt would double the time of a run, and fail nothing else.
    [Theory]
    [InlineData("notebooks/setup.dib")]
    [InlineData("tests/Inventory.Cli.Tests/Support/setup-0.1.0.dib")]
    public void The_libraries_stay_loaded_until_a_notebook_changes_their_settings(string setup)
    {
        const string PrintState = """
            Console.Write($"{typeof(Estimate).GetHashCode()} {Plotly.NET.Defaults.DefaultWidth}");
            """;
        File.Copy(Path.Combine(Shell.Repository, setup), At("notebooks/setup.dib"), overwrite: true);
        WriteNotebook("01", Setup, PrintProcess, PrintState);
        WriteNotebook("02", Setup, PrintProcess, PrintState, "Plotly.NET.Defaults.DefaultWidth = 123;");
        WriteNotebook("03", Setup, PrintProcess, PrintState);
        Workbook("reproduce", "--jobs", "1").Expect(0);

        Assert.Equal(Process("01"), Process("02"));
        Assert.Equal(Said("01"), Said("02"));
        Assert.Equal(Said("01").Split(' ')[1], Said("03").Split(' ')[1]);
    }

    private string Process(string notebook) => Printed($"out/notebooks/{notebook}.ipynb").Split(';', 2)[0];

    private string Said(string notebook) => Printed($"out/notebooks/{notebook}.ipynb").Split(';', 2)[1];
}
