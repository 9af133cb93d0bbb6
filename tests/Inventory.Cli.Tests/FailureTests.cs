using System.Diagnostics;
using System.Reflection;

namespace Inventory.Cli.Tests;

// Expect also asserts that there is no stack trace.
public class FailureTests : Scratch
{
    private const string HeapLimit = "DOTNET_GCHeapHardLimit";

    public FailureTests()
    {
        Write("notebooks/setup.dib", "#!csharp\n");
        WriteNotebook("02-good", "Console.Write(6 * 7);");
    }

    [Fact]
    public void A_wrapped_exception_is_described_by_its_cause()
    {
        IOException full = new("The disk is full.");
        Assert.Equal((2, full.Message), Failure.Describe(new AggregateException(new AggregateException(full))));
        Assert.Equal((2, full.Message), Failure.Describe(new TargetInvocationException(full)));
        Assert.Equal((1, "Interrupted."), Failure.Describe(new AggregateException(new TaskCanceledException())));
        Assert.Contains(
            "not enough memory",
            Failure.Describe(new TypeInitializationException("Table", new InsufficientMemoryException())).Message);
        Assert.Contains("FormatException: odd", Failure.Describe(new FormatException("odd")).Message);
    }

    [Fact]
    public void The_command_says_when_it_runs_out_of_memory()
    {
        WriteNotebook("01-huge", new string('/', 30_000_000));
        Assert.Contains("not enough memory", WorkbookWith((HeapLimit, "0x6000000"), "reproduce").Expect(1).Errors);
    }

    [Theory]
    [InlineData("Hoard();")]
    [InlineData("var thread = new System.Threading.Thread(Hoard); thread.Start(); thread.Join();")]
    public void A_cell_that_runs_out_of_memory_is_named_and_spares_the_next_notebook(string cell)
    {
        const string Hoard = "void Hoard() { List<byte[]> all = []; while (true) all.Add(new byte[50_000_000]); }";
        WriteNotebook("01-greedy", Hoard, cell);
        string errors = WorkbookWith((HeapLimit, "0x18000000"), "reproduce", "--jobs", "1").Expect(1).Errors;
        Assert.Matches("01-greedy, cell 2 .*ran out of memory", errors);
        Assert.Equal("42", Printed("out/notebooks/02-good.ipynb"));
    }

    [Fact]
    public void A_worker_that_cannot_start_fails_its_notebook()
    {
        string tool = Path.GetDirectoryName(Shell.Command);
        foreach (string file in Directory.GetFiles(tool, "*.dll").Concat(Directory.GetFiles(tool, "Inventory.*.json")))
        {
            Folders.CopyFile(file, At($"tool/{Path.GetFileName(file)}"));
        }

        Write("tool/Inventory.Worker.runtimeconfig.json", "broken");
        string[] call = [At("tool/Inventory.Cli.dll"), "reproduce"];
        string errors = Shell.Start(Folder, Programs.Dotnet, call).Wait().Expect(1).Errors;
        Assert.Matches("02-good, cell 1 .*the kernel stopped .*runtimeconfig", errors);
    }

    [Fact]
    public void A_page_that_cannot_be_written_is_named()
    {
        Write("out/notebooks", "a file where a folder must go");
        Assert.Contains("notebooks", Workbook("reproduce").Expect(2).Errors.Trim().Split('\n')[^1]);
    }

    [Fact]
    public void A_reader_that_leaves_does_not_stop_the_run()
    {
        using Process run = Shell.Start(Folder, Programs.Dotnet, [Shell.Command, "reproduce"]);
        run.StandardOutput.Close();
        run.StandardError.Close();
        Assert.True(run.WaitForExit(TimeSpan.FromMinutes(10)));
        Assert.Equal(0, run.ExitCode);
        Assert.Equal("42", Printed("out/notebooks/02-good.ipynb"));
    }

    [FactNeeding("sh")]
    public void A_message_that_cannot_be_written_still_leaves_our_status() =>
        InShell("exec \"$@\" 2</dev/null", "reproduce", "nowhere").Expect(2);

    [FactNeeding("sh")]
    public void A_copy_that_does_not_fit_leaves_its_folder_empty()
    {
        Assert.Contains("larger than", InShell("ulimit -f 4000; exec \"$@\"", "new", "mine").Expect(2).Errors);
        Assert.Empty(Directory.GetFileSystemEntries(At("mine")));
    }

    [FactNeeding("sh")]
    public void A_refresh_that_does_not_fit_leaves_the_libraries_as_they_were()
    {
        Write("notebooks/.lib/Inventory.Models.dll", "mine");
        string[] before = Folders.Files(Folder);
        InShell("ulimit -f 4000; exec \"$@\"", "refresh").Expect(2);
        Assert.Equal(before.Order(), Folders.Files(Folder).Order());
        Assert.Equal("mine", Read("notebooks/.lib/Inventory.Models.dll"));
    }

    // With W^X on, the runtime keeps its own code in a file, which a limit on file size would also hit.
    private Finished InShell(string script, params string[] arguments)
    {
        string[] call = ["-c", script, "sh", Programs.Dotnet, Shell.Command, .. arguments];
        return Shell.Start(Folder, Programs.Find("sh"), call, ("DOTNET_EnableWriteXorExecute", "0")).Wait();
    }
}
