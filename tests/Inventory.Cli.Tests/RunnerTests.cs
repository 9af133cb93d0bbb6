using System.Diagnostics;

namespace Inventory.Cli.Tests;

public class RunnerTests : Scratch
{
    private const string Runaway = "System.IO.File.WriteAllText(\"draft\", $\"{Environment.ProcessId}\"); System.IO.File.Move(\"draft\", \"../pid\"); while (true) { }";

    public RunnerTests()
    {
        Write("notebooks/setup.dib", "#!csharp\n");
        WriteNotebook("01-good", "Console.WriteLine(\"<b>\" + 6 * 7);");
    }

    [Fact]
    public void Each_kind_of_failure_names_its_cell_and_spares_the_other_notebooks()
    {
        Write("notebooks/bad.dib", "#!csharp\nint x = \"text\";\n");
        WriteNotebook("02-compile", "var a = 1;", "a + missing");
        WriteNotebook("03-throw", "throw new Exception(\"no stock\");", "Console.WriteLine(\"never\");");
        WriteNotebook("04-import", "#!import bad.dib");
        WriteNotebook("05-exit", "Environment.Exit(3);");
        string errors = Workbook("reproduce").Expect(1).Errors;
        Assert.Contains("02-compile, cell 2 (a + missing): line 1: error CS0103", errors);
        Assert.Matches("03-throw, cell 1 .*Exception: no stock", errors);
        Assert.Matches("04-import, cell 1 .*CS0029", errors);
        Assert.Matches("05-exit, cell 1 .*stopped with status 3", errors);
        Assert.Contains("&lt;b&gt;42", Read("out/01-good.html"));
        Assert.Contains("1 of 5 notebooks", Read("out/index.html"));
    }

    [Fact]
    public void A_runaway_cell_is_stopped_at_the_time_limit()
    {
        WriteNotebook("02-runaway", Runaway);
        Assert.Matches("02-runaway, cell 1 .*--timeout", Workbook("reproduce", "--timeout", "25").Expect(1).Errors);
        AssertKernelEnds();
        Assert.Contains("42", Read("out/01-good.html"));
    }

    [FactNeeding("kill")]
    public void Ctrl_C_stops_the_run_and_keeps_what_finished()
    {
        using Process run = StartRunaway();
        Shell.Start(Folder, Programs.Find("kill"), ["-INT", $"{run.Id}"]).Wait();

        // A shell that started the tests in the background leaves SIGINT ignored; SIGTERM takes the same path.
        if (!run.WaitForExit(TimeSpan.FromSeconds(20)))
        {
            Shell.Start(Folder, Programs.Find("kill"), ["-TERM", $"{run.Id}"]).Wait();
        }

        Assert.Matches("02-runaway, cell 1 .*interrupted", run.Wait().Expect(1).Errors);
        AssertKernelEnds();
        Assert.Contains("42", Read("out/01-good.html"));
    }

    [Fact]
    public void A_kernel_does_not_outlive_a_killed_runner()
    {
        using Process run = StartRunaway();
        run.Kill(entireProcessTree: false);
        AssertKernelEnds();
    }

    [Fact]
    public void Set_changes_parameters_and_keeps_text_as_text()
    {
        WriteNotebook("02-what-if", "// parameters\ndouble cost = 1, rate = 2;\nvar name = \"a\";", "Console.Write($\"{name} {cost / rate}\");");
        Workbook("run", "notebooks/02-what-if.ipynb", "--set", "cost=5", "--set", "name=\"; x=<i>", "--out", "mine.html").Expect(0);
        Assert.Contains(">&quot;; x=&lt;i&gt; 2.5</pre>", Read("mine.html"));
        Assert.Contains("it has cost, rate, name", Workbook("run", "notebooks/02-what-if.ipynb", "--set", "price=5", "--out", "x.html").Expect(2).Errors);
        Assert.Contains("finite number", Workbook("run", "notebooks/02-what-if.ipynb", "--set", "cost=1+1", "--out", "x.html").Expect(2).Errors);
    }

    [Theory]
    [InlineData("reproduce --only 99", "the notebooks are 01-good")]
    [InlineData("reproduce nowhere", "not a workbook")]
    [InlineData("reproduce --out .", "overwritten")]
    [InlineData("reproduce --timeout 0", "--timeout is 0")]
    [InlineData("reproduce --jobs many", "many")]
    [InlineData("run notebooks/setup.dib --out x.html", "not a notebook")]
    [InlineData("run notebooks/01-good.ipynb --out x.pdf", ".ipynb or .html")]
    [InlineData("run notebooks/01-good.ipynb --out notebooks/01-good.ipynb", "nothing is lost")]
    [InlineData("new .", "new or empty")]
    [InlineData("polish", "--help")]
    public void A_wrong_call_says_what_to_do(string call, string message) => Assert.Contains(message, Workbook(call.Split(' ')).Expect(2).Errors);

    private Process StartRunaway()
    {
        WriteNotebook("02-runaway", Runaway);
        Process run = Shell.Start(Folder, Programs.Dotnet, [Shell.Command, "reproduce", "--jobs", "1"]);
        Assert.True(SpinWait.SpinUntil(() => File.Exists(At("pid")) || run.WaitForExit(50), TimeSpan.FromMinutes(5)));
        return run;
    }

    // An orphan that nothing reaps stays listed, with no memory left.
    private void AssertKernelEnds()
    {
        int id = (int)Number(Read("pid"));
        Assert.True(SpinWait.SpinUntil(() => !Process.GetProcesses().Any(process => process.Id == id && process.WorkingSet64 > 0), TimeSpan.FromMinutes(1)));
    }
}
