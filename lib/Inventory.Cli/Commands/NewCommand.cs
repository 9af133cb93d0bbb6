using System.CommandLine;

namespace Inventory.Cli.Commands;

internal static class NewCommand
{
    private static readonly Argument<string> Folder = new("DIR") { Description = "A folder that is new or empty." };

    public static Command Create()
    {
        Command command = new("new", "Write a self-contained copy of the workbook to edit.") { Folder };
        command.SetAction(Execute);
        return command;
    }

    private static void Execute(ParseResult call)
    {
        string folder = SharedOptions.NotEmpty(call.GetRequiredValue(Folder), "DIR")!;
        using var workbook = WorkbookFolder.Create(folder);
        Console.Error.WriteLine(
            $"Wrote {workbook.Notebooks.Length} notebooks with their data and libraries to {folder}. "
            + "Run 'workbook reproduce' there.");
    }
}
