using System.CommandLine;
using Inventory.Workbook.Files;

namespace Inventory.Cli.Commands;

internal static class RefreshCommand
{
    private static readonly Argument<string> Folder = new("DIR")
    {
        Description = "A copy of the workbook. Default: the current folder.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    public static Command Create()
    {
        Command command = new("refresh", "Replace the libraries in a copy's notebooks/.lib with this tool's.")
        {
            Folder,
        };
        command.SetAction(Execute);
        return command;
    }

    private static void Execute(ParseResult call)
    {
        // Holds back a Ctrl-C for the moment that the copy takes.
        using Interrupt interrupt = new();
        string folder = SharedOptions.NotEmpty(call.GetValue(Folder), "DIR") ?? Environment.CurrentDirectory;
        LibraryFolder libraries = WorkbookFolder.OpenExisting(folder).Libraries;
        if (libraries.IsInCheckout)
        {
            throw new InputException(
                $"{folder} is a checkout, whose libraries come from its own source; run 'dotnet build' there.");
        }

        libraries.Refresh();
        Console.Error.WriteLine($"Put this tool's libraries in {libraries.Location}. Restart any open kernel.");
    }
}
