using System.Globalization;
using System.Text.RegularExpressions;

namespace Inventory.Cli.Tests;

// What users wrote for a release, or stored with it, must keep working.
public class ReleaseTests : Scratch
{
    public ReleaseTests()
    {
        string stored = Path.Combine(Shell.Repository, "tests", "Inventory.Cli.Tests", "Released", "1");
        foreach (string file in Directory.GetFiles(stored, "*", SearchOption.AllDirectories))
        {
            Write(Path.GetRelativePath(stored, file), File.ReadAllText(file));
        }
    }

    [Fact]
    public void A_stored_notebook_runs_on_today_s_libraries_and_its_errata_still_apply()
    {
        Workbook("reproduce").Expect(0);
        var differences = Rows(Read("out/audit.csv")).Where(row => row["verdict"] == "differs").ToArray();
        Assert.NotEmpty(differences);
        Assert.Equal(Rows(Read("data/errata.csv")).Select(row => row["cause"]).Order(), differences.Select(row => row["reason"]).Order());
    }

    [Fact]
    public void Stored_sales_and_items_files_give_the_same_plan() => AssertSameColumns(
        "plan.csv", Workbook("plan", "sales.csv", "--items", "items.csv", "--order-cost", "10", "--holding-cost", "0.05"));

    [Fact]
    public void A_stored_case_file_gives_the_same_policies() => AssertSameColumns("policies.csv", Workbook("solve", "qr", "cases.csv"));

    [Fact]
    public void Every_released_command_keeps_its_flags() => Assert.All(File.ReadAllLines(At("flags.txt")), line =>
    {
        string[] words = line.Split(' ');
        string help = Workbook(words[0], "--help").Expect(0).Output;
        Assert.Empty(words[1..].Except(Regex.Matches(help, "^  (--[a-z-]+)", RegexOptions.Multiline).Select(flag => flag.Groups[1].Value)));
    });

    [Fact]
    public void Every_released_notebook_keeps_its_name_and_parameters() => Assert.All(File.ReadAllLines(At("parameters.txt")), line =>
    {
        string[] words = line.Split(' ');
        string cell = NotebookTests.Committed(words[0]).Cells.Single(cell => cell.HasTag("parameters")).Source;
        Assert.All(words[1..].Select(word => word.Split(':')), declared => Assert.Matches($@"\b{declared[0]} [^;]*\b{declared[1]} =", cell));
    });

    // Columns may be added, and a note may be reworded.
    private void AssertSameColumns(string released, Finished today)
    {
        var (before, after) = (Rows(Read(released)), Rows(today.Expect(0).Output));
        Assert.Equal(before.Length, after.Length);
        foreach (var (old, current) in before.Zip(after))
        {
            foreach (var (column, text) in old.Where(cell => cell.Key != "note"))
            {
                if (double.TryParse(text, CultureInfo.InvariantCulture, out double number))
                {
                    Assert.Equal(number, Number(current[column]), 1e-7 * Math.Abs(number));
                }
                else
                {
                    Assert.Equal(text, current[column]);
                }
            }
        }
    }
}
