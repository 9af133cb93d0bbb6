using Inventory.Cells.Running;
using static Inventory.Cli.Tests.CellsOfAPage;

namespace Inventory.Cli.Tests;

[Collection(nameof(CellsOfAPage))]
public class PageSessionTests
{
    private const string Parameters = """
        double rate = 1.5, twice = 2 * rate;
        var count = -3;
        ulong seed = 1;
        bool lost = false;
        string name = "mug";
        int[] sizes = [1];
        """;

    private static PageSession Echo => Open([], Parameters, "$\"{rate} {twice} {count} {seed} {lost} {name}\"");

    [Fact]
    public async Task A_value_replaces_its_default_for_one_run_and_is_never_code()
    {
        PageSession page = Echo;
        Answer answer = await RunAsync(
            page, ("rate", " 2e1"), ("count", "4"), ("seed", "9"), ("lost", "True"), ("name", "\"; <b>"));
        Assert.Equal("20 40 4 9 True \"; <b>", Shown(answer));
        Assert.Equal("1.5 3 -3 1 False mug", Shown(await RunAsync(page)));
    }

    [Theory]
    [InlineData("rate", "1,5", "rate is '1,5'; give a finite number")]
    [InlineData("rate", "NaN", "give a finite number")]
    [InlineData("rate", "1 + 1", "give a finite number")]
    [InlineData("count", "2.5", "give a whole number")]
    [InlineData("seed", "-1", "give a whole number")]
    [InlineData("lost", "yes", "give true or false")]
    [InlineData("sizes", "1", "sizes is declared as int[]")]
    [InlineData("speed", "1", "There is no parameter 'speed'")]
    public async Task A_value_that_cannot_be_read_names_its_parameter(string name, string value, string message)
    {
        Answer answer = await RunAsync(Echo, (name, value));
        Assert.Empty(answer.Cells);
        Assert.Equal(name, answer.Error.Parameter);
        Assert.Contains(message, answer.Error.Message);
    }

    [Fact]
    public async Task An_exception_gives_its_cell_and_message_and_keeps_what_was_shown()
    {
        string[] usings = ["using Inventory.Models.Demand;"];
        PageSession page = Open(usings, "double sd = 1;", "1", "Distribution.Normal(5, sd).Mean", "3");
        Answer answer = await RunAsync(page, ("sd", "-2"));
        Assert.Equal(4, answer.Error.Cell);
        Assert.Contains("-2", answer.Error.Message);
        Assert.DoesNotContain(" at ", answer.Error.Message);
        Assert.Equal([(3, 1), (4, 0)], answer.Cells.Select(cell => (cell.Cell, cell.Outputs.Count)));
        Assert.Equal("1|5|3", Shown(await RunAsync(page)));
    }

    [Theory]
    [InlineData("int a = 1;\n  a + missing", 2, 7, "missing")]
    [InlineData("// A comment.\nint a = 1; int b = \"\";", 2, 20, "convert")]
    [InlineData("int a = 1\nint b = 2;", 1, 10, ";")]
    [InlineData("\nusing Nowhere;", 2, 7, "Nowhere")]
    public async Task A_compile_error_is_placed_in_its_cell(string edit, int line, int column, string message)
    {
        PageSession page = Open(["int early = 1;"], Parameters, "Console.Write(early)", "2", "3");
        Answer answer = await page.RunAsync(new([], new() { [4] = edit }), []);
        CompileError error = Assert.Single(answer.Diagnostics);
        Assert.Equal((4, line, column), (error.Cell, error.Line, error.Column));
        Assert.Contains(message, error.Message);
    }

    [Fact]
    public async Task An_edit_may_name_any_earlier_declaration_and_still_takes_the_values()
    {
        PageSession page = Open(["int unused = 10;"], Parameters, "count");
        Request sum = new(new() { ["count"] = "4" }, new() { [3] = "unused + count" });
        Assert.Equal("14", Shown(await page.RunAsync(sum, [])));
        Assert.Equal("-30", Shown(await page.RunAsync(new([], new() { [3] = "unused * count" }), [])));
        Assert.Equal("-3", Shown(await RunAsync(page)));
    }

    [Fact]
    public async Task An_exercise_shows_only_its_own_cells()
    {
        PageSession page = Open([], Parameters, "int more = count + 1; more", "more * 2");
        Answer answer = await page.RunAsync(new(new() { ["count"] = "4" }, [], Cells: [3]), []);
        Assert.Equal(3, Assert.Single(answer.Cells).Cell);
        Assert.Equal("10", Shown(answer));
    }

    [Theory]
    [InlineData("Console.Write('a'); Console.WriteLine(\"<b>\"); Console.Error.Write(1); 2.Display();", "a<b>\n|1|2")]
    [InlineData("Console.Write(1)", "1")]
    [InlineData("Console.Write(1); (string)null", "1")]
    [InlineData("new[] { (1, \"a\"), (2, \"b\") }", "(1, a)\n(2, b)")]
    [InlineData("class Box { public int[] Items = [1, 2]; } new Box()", "Box { Items = [1, 2] }")]
    [InlineData("class Loop { public Loop Me => this; } new Loop()", "Loop { Me = Loop { Me = Loop { Me = … } } }")]
    public async Task Plain_values_and_the_console_are_shown_as_text(string cell, string expected) =>
        Assert.Equal(expected + "|end", Shown(await RunAsync(Open([], "", cell, "\"end\""))));

    [Fact]
    public async Task A_table_comes_with_its_file_and_a_frame_as_a_table()
    {
        const string Cell = """
            var table = Inventory.Workbook.Tables.Table.Of("T.", new[] { new { x = 1 } });
            display(table);
            table.Frame
            """;
        List<ShownOutput> outputs = (await RunAsync(Open([], "", Cell))).Cells[0].Outputs;
        Assert.Equal("x\n1\n", outputs[0].Csv);
        Assert.Null(outputs[1].Csv);
        Assert.All(outputs, output => Assert.Contains("<table", output.Html));
    }

    [Fact]
    public async Task A_cell_runs_in_a_call_of_its_own()
    {
        PageSession page = Open([], "", $"Environment.StackTrace.Contains(\"{nameof(PageSession)}\")");
        Assert.Equal("False", Shown(await RunAsync(page)));
    }

    [Fact]
    public async Task An_endless_sequence_is_cut_short()
    {
        PageSession page = Open([], "", "Enumerable.InfiniteSequence(1, 1)");
        Assert.EndsWith("99, 100, …]", Shown(await RunAsync(page)));
    }

    [Theory]
    [InlineData("while (true) Console.WriteLine(\"again\");")]
    [InlineData("while (true) display(1);")]
    [InlineData("while (true) { Console.Write(1); Console.Error.Write(2); }")]
    public async Task Output_without_end_stops_the_cell(string cell)
    {
        Answer answer = await RunAsync(Open([], "", cell));
        Assert.Contains("more than a page can hold", answer.Error.Message);
        Assert.NotEmpty(answer.Cells[0].Outputs);
    }

    [Fact]
    public async Task A_readers_file_goes_by_its_own_name_and_is_not_kept()
    {
        string name = $"my {Path.GetRandomFileName()}";
        PageSession page = Open([], "string path = \"\";", "path + \": \" + File.ReadAllText(path)");
        Answer answer = await page.RunAsync(new([], []), [new("path", $"../{name}", [.. "sold"u8])]);
        Assert.Equal($"{name}: sold", Shown(answer));
        Assert.False(File.Exists(name));
    }
}
