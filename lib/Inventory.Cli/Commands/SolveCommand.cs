using System.CommandLine;
using Inventory.Cli.Solving;
using Inventory.Workbook.Files;

namespace Inventory.Cli.Commands;

internal static class SolveCommand
{
    private static readonly CaseModel[] Models = [QrCases.Model, NewsvendorCases.Model, SsCases.Model, RnqtCases.Model, PerishableCases.Model];
    private static readonly string Names = string.Join(", ", Models.Select(model => model.Name));
    private static readonly Argument<string> Model = new("MODEL") { Description = $"One of {Names}." };
    private static readonly Argument<string> Cases = new("CASES") { Description = "A table with a header and a row per case." };

    public static Command Create()
    {
        string columns = string.Join('\n', Models.Select(model => $"{model.Name}: {model.Usage}"));
        Cases.Description += $" Its columns, by model:\n{columns}";
        Command command = new Command("solve", "Solve a table of cases, and append the results to each row.") { Model, Cases, SharedOptions.CsvOut }.WithReadOptions();
        command.SetAction(Execute);
        return command;
    }

    private static int Execute(ParseResult call)
    {
        using Interrupt interrupt = new();
        string name = call.GetRequiredValue(Model), path = call.GetRequiredValue(Cases);
        CaseModel model = Models.FirstOrDefault(model => model.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? throw new InputException($"MODEL is '{name}'; choose one of {Names}.");
        string? output = SharedOptions.CsvOutput(call, path);
        ReadOptions options = SharedOptions.Reading(call);
        using Sheet sheet = Sheet.Open(path, options);
        Console.Error.Write(sheet.Doubt is { } doubt ? doubt + Environment.NewLine : "");
        CaseSolver solver = new(model, sheet, options);
        SharedOptions.WriteResult(output, writer => solver.Solve(writer, interrupt.Token));
        Console.Error.WriteLine($"Solved {solver.Rows - solver.Failures} of {solver.Rows} rows.{(solver.FirstError is { } first ? $" The first error: {first}" : "")}");
        return solver.Failures == 0 ? ExitStatus.Done : ExitStatus.Failed;
    }
}
