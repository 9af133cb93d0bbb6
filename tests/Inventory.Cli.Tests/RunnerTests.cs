using System.Diagnostics;

namespace Inventory.Cli.Tests;

public class RunnerTests : Scratch
{
    private const string Runaway = """
        System.IO.File.WriteAllText("draft", $"{Environment.ProcessId}");
        System.IO.File.Move("draft", "../pid");
        while (true) { }
        """;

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
    public void A_runaway_cell_is_stopped_at_the_time_limit_and_its_worker_replaced()
    {
        WriteNotebook("02-runaway", Runaway);
        WriteNotebook("03-later", "Console.Write(7 * 111);");
        string errors = Workbook("reproduce", "--timeout", "25", "--jobs", "1").Expect(1).Errors;
        Assert.Matches("02-runaway, cell 1 .*--timeout", errors);
        Assert.Contains(">777<", Read("out/03-later.html"));
        AssertKernelEnds();
        Assert.Contains("42", Read("out/01-good.html"));
    }

    // A terminal sends Ctrl-C to the whole process group, workers included.
    [TheoryNeeding("kill", "perl")]
    [InlineData("-INT", false)]
    [InlineData("-INT", true)]
    [InlineData("-TERM", false)]
    public void A_signal_stops_the_run_and_keeps_what_finished(string signal, bool toGroup)
    {
        // A shell that starts the tests in the background leaves SIGINT ignored, and children inherit that.
        const string AsInTerminal = "$SIG{INT} = 'DEFAULT'; setpgrp; exec @ARGV";
        WriteNotebook("03-later", "1 + 1");
        using Process run = StartRunaway(Programs.Find("perl"), "-e", AsInTerminal, Programs.Dotnet);
        string target = toGroup ? $"-{run.Id}" : $"{run.Id}";
        Shell.Start(Folder, Programs.Find("kill"), [signal, "--", target]).Wait().Expect(0);

        string errors = run.Wait().Expect(1).Errors;
        Assert.Matches("02-runaway, cell 1 .*interrupted", errors);
        Assert.Contains("03-later, before its first cell: interrupted", errors);
        AssertKernelEnds();
        Assert.Contains("42", Read("out/01-good.html"));
    }

    [Fact]
    public void A_kernel_does_not_outlive_a_killed_runner()
    {
        using Process run = StartRunaway(Programs.Dotnet);
        run.Kill(entireProcessTree: false);
        AssertKernelEnds();
    }

    [Fact]
    public void Set_changes_parameters_and_keeps_text_as_text()
    {
        WriteNotebook(
            "02-what-if",
            "// parameters\ndouble cost = 1, rate = 2;\nvar name = \"a\";",
            "Console.Write($\"{name} {cost / rate}\");");
        string[] values = ["--set", "cost=5", "--set", "name=\"; x=<i>"];
        Workbook(["run", "notebooks/02-what-if.ipynb", .. values, "--out", "mine.html"]).Expect(0);
        Assert.Contains(">&quot;; x=&lt;i&gt; 2.5</pre>", Read("mine.html"));
        Assert.Contains("it has cost, rate, name", Refusal("price=5"));
        Assert.Contains("finite number", Refusal("cost=1+1"));

        string Refusal(string assignment) =>
            Workbook("run", "notebooks/02-what-if.ipynb", "--set", assignment, "--out", "x.html").Expect(2).Errors;
    }

    // The only source is a folder, so that the test needs no network.
    [Fact]
    public void A_cell_can_use_a_NuGet_package()
    {
        LocalPackage.Write(At("feed"), "Workbook.Sample", "public class Sample { public static int Size() => 8642; }");
        Write(
            "home/.nuget/NuGet/NuGet.Config",
            "<configuration><packageSources><clear /></packageSources></configuration>");
        WriteNotebook(
            "02-package",
            $"#i \"nuget:{At("feed")}\"\n#r \"nuget: Workbook.Sample, 1.0.0\"",
            "Console.Write(Sample.Size());");
        string[] call = [Shell.Command, "run", "notebooks/02-package.ipynb", "--out", "mine.html"];
        Shell.Start(Folder, Programs.Dotnet, call, ("NUGET_PACKAGES", At("cache")), ("HOME", At("home")))
            .Wait().Expect(0);
        Assert.Contains(">8642<", Read("mine.html"));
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
    [InlineData("refresh nowhere", "not a workbook")]
    [InlineData("polish", "--help")]
    public void A_wrong_call_says_what_to_do(string call, string message) =>
        Assert.Contains(message, Workbook(call.Split(' ')).Expect(2).Errors);

    private Process StartRunaway(string program, params string[] arguments)
    {
        WriteNotebook("02-runaway", Runaway);
        Process run = Shell.Start(Folder, program, [.. arguments, Shell.Command, "reproduce", "--jobs", "1"]);
        Assert.True(SpinWait.SpinUntil(() => File.Exists(At("pid")) || run.WaitForExit(50), TimeSpan.FromMinutes(5)));
        return run;
    }

    // An orphan that nothing reaps stays listed, with no memory left.
    private void AssertKernelEnds()
    {
        int id = (int)Number(Read("pid"));
        bool HasEnded() => !Process.GetProcesses().Any(process => process.Id == id && process.WorkingSet64 > 0);
        Assert.True(SpinWait.SpinUntil(HasEnded, TimeSpan.FromMinutes(1)));
    }
}
