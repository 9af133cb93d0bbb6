using System.CommandLine;
using System.Globalization;
using System.Text;
using Inventory.Cli;
using Inventory.Cli.Commands;
using Inventory.Cli.Running;
using Inventory.Workbook.Files;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.DefaultThreadCurrentUICulture = CultureInfo.InvariantCulture;
Console.OutputEncoding = new UTF8Encoding(false);
if (args is [KernelHost.Argument])
{
    return await KernelHost.ServeAsync();
}

Command workbook = new("workbook", "Reproduces, audits and applies five publications on inventory control.")
{
    ReproduceCommand.Create(),
    RunCommand.Create(),
    NewCommand.Create(),
    KernelCommand.Create(),
    SolveCommand.Create(),
    PlanCommand.Create(),
    new System.CommandLine.Help.HelpOption(),
    new VersionOption(),
};
ParseResult call = workbook.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
if (call.Errors.Count > 0)
{
    Console.Error.WriteLine(string.Join('\n', call.Errors.Select(error => error.Message).Append("See 'workbook --help'.")));
    return ExitStatus.WrongCall;
}

try
{
    return await call.InvokeAsync(new InvocationConfiguration { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
}
catch (Exception error) when (error is InputException or IOException or UnauthorizedAccessException)
{
    Console.Error.WriteLine(error.Message);
    return ExitStatus.WrongCall;
}
catch (OperationCanceledException)
{
    Console.Error.WriteLine("Interrupted.");
    return ExitStatus.Failed;
}
