using System.CommandLine;
using Inventory.Cli.Planning;
using Inventory.Cli.Running;
using Inventory.Workbook.Files;
using Inventory.Workbook.Sales;

namespace Inventory.Cli.Commands;

internal static class PlanCommand
{
    private static readonly Argument<string> History = new("HISTORY") { Description = "A sales file: CSV, TSV or Excel." };
    private static readonly Option<string> Items = new("--items") { Description = "A table with an item column and any of the terms above, named like lead_time.", HelpName = "file" };
    private static readonly Option<string> Report = new("--report") { Description = "Also write an offline page with a summary and figures.", HelpName = "file.html" };
    private static readonly Dictionary<string, Option<string>> Terms = new (string Column, string Description)[]
    {
        ("lead_time", "In periods: an order placed at the start of period t serves period t + L."),
        ("order_cost", "Per order."),
        ("holding_cost", "Per unit and period."),
        ("fill_rate", "The share of demand to meet from stock, such as 0.95."),
        ("cycle_service", "The share of deliveries that should find no backlog."),
        ("shortage_cost", "Per unit short."),
        ("horizon", "For how many periods the policy will stand. Default: 3/7 of the history."),
    }.ToDictionary(term => term.Column, term => new Option<string>(TermsTable.Flag(term.Column)) { Description = term.Description, HelpName = "number" });

    public static Command Create()
    {
        Command command = new("plan", "Turn a sales history into a policy per item.") { History };
        Array.ForEach<Option>([.. Terms.Values, Items, SharedOptions.CsvOut, Report], command.Add);
        command.WithHistoryOptions().SetAction(Execute);
        return command;
    }

    private static int Execute(ParseResult call)
    {
        using Interrupt interrupt = new();
        string path = call.GetRequiredValue(History);
        string? items = SharedOptions.NotEmpty(call.GetValue(Items), "--items"), output = SharedOptions.CsvOutput(call, path, items);
        string? report = SharedOptions.Output(call.GetValue(Report), "--report", path, items, output);
        HistoryOptions options = HistoryFlags.Read(call);
        TermsTable terms = new(
            Terms.Where(term => call.GetValue(term.Value) is not null).ToDictionary(term => term.Key, term => call.GetRequiredValue(term.Value)),
            items,
            new() { Encoding = options.Encoding, DecimalMark = options.DecimalMark });

        Progress progress = new();
        SalesHistory history = progress.Bar("Reading", bar => SalesHistory.Read(path, options, share =>
        {
            interrupt.Token.ThrowIfCancellationRequested();
            bar(share);
        }));
        Console.Error.WriteLine(history);
        if (terms.Items.Except(history.Items.Select(item => item.Name)).ToArray() is { Length: > 0 } unused)
        {
            Console.Error.WriteLine($"{items} lists items that the history lacks: {Wording.List(unused)}.");
        }

        Portfolio portfolio = progress.Bar("Planning", bar => new Portfolio(history, terms.For, bar, interrupt.Token));
        SharedOptions.WriteResult(output, writer => PlanOutput.WriteCsv(portfolio, writer));
        if (report is not null)
        {
            SafeFile.Write(report, PlanOutput.Report(Path.GetFileName(path), history, portfolio));
        }

        PlannedItem? failed = portfolio.Items.FirstOrDefault(item => item.Error is not null);
        Console.Error.WriteLine(PlanOutput.Summary(portfolio) + (failed is null ? "" : $" The first error, for '{Wording.Short(failed.History.Name)}': {failed.Error}"));
        return failed is null ? ExitStatus.Done : ExitStatus.Failed;
    }
}
