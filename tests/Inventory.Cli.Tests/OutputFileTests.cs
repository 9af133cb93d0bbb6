namespace Inventory.Cli.Tests;

// No output replaces an input, and a disk that fails loses nothing.
public class OutputFileTests : Scratch
{
    private const string Header = "distribution,mean,sd,overage_cost,underage_cost,remark\n";
    private const string Cases = Header + "normal,100,20,1,3,\n";
    private const string Plan = "plan sales.csv --lead-time 1 --order-cost 20 --holding-cost 0.1 --fill-rate 0.9";

    public OutputFileTests()
    {
        Write("real/cases.csv", Cases);
        Write("sales.csv", "demand\n" + string.Concat(Enumerable.Range(1, 30).Select(day => $"{day % 7}\n")));
        Directory.CreateDirectory(At("real/inner"));
    }

    [TheoryNeeding("bash")]
    [InlineData("true", "real/cases.csv --out ./real/inner/../cases.csv")]
    [InlineData("ln -s real link", "real/cases.csv --out link/cases.csv")]
    [InlineData("ln -s real link", "link/cases.csv --out real/cases.csv")]
    [InlineData("ln -s real a; ln -s a b; ln -s b/cases.csv c; ln -s c d", "real/cases.csv --out d")]
    [InlineData("ln -s real/inner link", "real/cases.csv --out link/../cases.csv")]
    [InlineData("ln -s real/inner link; ln -s ../cases.csv real/inner/up", "real/cases.csv --out link/up")]
    [InlineData("ln -s real link", "real/cases.csv --out link/absent/../cases.csv")]
    [InlineData("ln real/cases.csv hard.csv", "real/cases.csv --out hard.csv")]
    [InlineData("true", "/dev/stdin --out real/cases.csv < real/cases.csv")]
    [InlineData("true", "real/cases.csv --out /dev/fd/3 3< real/cases.csv")]
    [InlineData("true", "real/cases.csv --out /dev/stdout >> real/cases.csv")]
    [InlineData("true", "real/cases.csv >> real/cases.csv")]
    public void No_spelling_of_the_input_is_written_to(string setUp, string arguments)
    {
        Assert.Contains("nothing is lost", Bash($"{setUp}; workbook solve newsvendor {arguments}").Expect(2).Errors);
        Assert.Equal(Cases, Read("real/cases.csv"));
    }

    [Fact]
    public void Another_letter_case_never_replaces_the_input()
    {
        bool isOneFile = File.Exists(At("real/CASES.csv"));
        Workbook("solve", "newsvendor", "real/cases.csv", "--out", "real/CASES.csv").Expect(isOneFile ? 2 : 0);
        Assert.Equal(Cases, Read("real/cases.csv"));
    }

    [TheoryNeeding("bash")]
    [InlineData("ln -s real link", "--out real/new/plan --report link/new/plan")]
    [InlineData("ln -s real/new/plan ahead", "--out real/new/plan --report ahead")]
    public void Two_outputs_that_do_not_exist_yet_cannot_share_a_place(string setUp, string arguments)
    {
        Assert.Contains("nothing is lost", Bash($"{setUp}; workbook {Plan} {arguments}").Expect(2).Errors);
        Assert.False(Directory.Exists(At("real/new")));
    }

    [TheoryNeeding("bash")]
    [InlineData("cp -p real/cases.csv result.csv; solve --out result.csv")]
    [InlineData("ln -s real/inner link; ln -s ../../result.csv link/up; solve --out link/up")]
    [InlineData("solve --out /dev/stdout | cat > result.csv")]
    [InlineData("mkfifo pipe; cat pipe > result.csv & solve --out pipe; wait; test -p pipe")]
    public void Any_other_place_is_written_to(string script)
    {
        Bash($"solve() {{ workbook solve newsvendor real/cases.csv \"$@\"; }}; {script}").Expect(0);
        Assert.Equal(113.49, Number(Rows(Read("result.csv")).Single()["order_quantity"]), 0.01);
        Assert.Equal(Cases, Read("real/cases.csv"));
    }

    [FactNeeding("bash")]
    public void A_log_behind_standard_output_keeps_its_lines()
    {
        Bash("echo earlier > log; workbook solve newsvendor real/cases.csv --out /dev/stdout >> log").Expect(0);
        Assert.StartsWith("earlier\ndistribution,", Read("log"));
    }

    [TheoryNeeding("bash")]
    [InlineData("ln -s a b; ln -s b a", "--out a", "lead in a circle")]
    [InlineData("true", "--out sales.csv/result.csv", "Could not write sales.csv/result.csv")]
    public void A_path_that_leads_nowhere_is_named(string setUp, string output, string message) =>
        Assert.Contains(message, Bash($"{setUp}; workbook solve newsvendor real/cases.csv {output}").Expect(2).Errors);

    [TheoryNeeding("bash", "prlimit")]
    [InlineData("solve newsvendor real/cases.csv --out /dev/full", "/dev/full")]
    [InlineData("solve newsvendor real/cases.csv > /dev/full", "standard output")]
    [InlineData(Plan + " --report /dev/full", "/dev/full")]
    public void A_full_disk_is_named(string arguments, string name) =>
        Assert.Contains($"Could not write {name}: No space left", Bash($"workbook {arguments}").Expect(2).Errors);

    [TheoryNeeding("bash", "prlimit")]
    [InlineData("--out real/result.csv", "real/result.csv")]
    [InlineData("> other.csv", "standard output")]
    public void A_limit_on_file_size_keeps_the_old_result_and_leaves_no_draft(string output, string name)
    {
        // The runtime keeps compiled code in a file of its own, and cannot start under a limit of a few megabytes.
        const int Limit = 32 << 20;
        string row = $"normal,100,20,1,3,{new string('x', Limit / 1000)}\n";
        Write("real/cases.csv", Header + string.Concat(Enumerable.Repeat(row, 1100)));
        Write("real/result.csv", "old");
        Finished run = Bash($"prlimit --pid $$ --fsize={Limit}; workbook solve newsvendor real/cases.csv {output}");
        Assert.Contains($"Could not write {name}: it passes the limit", run.Expect(2).Errors);
        Assert.Equal("old", Read("real/result.csv"));
        Assert.Equal(["cases.csv", "result.csv"], Directory.GetFiles(At("real")).Select(Path.GetFileName).Order());
    }

    private Finished Bash(string script) => Shell.Start(
        Folder,
        "bash",
        ["-c", $"workbook() {{ \"$HOST\" \"$TOOL\" \"$@\"; }}; {script}"],
        ("HOST", Programs.Dotnet),
        ("TOOL", Shell.Command)).Wait();
}
