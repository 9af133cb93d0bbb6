namespace Inventory.Workbook.Files;

/// <summary>A file or an option cannot be used. The message names the cause and the fix.</summary>
public sealed class InputException : Exception
{
    internal InputException(string message)
        : base(message)
    {
    }
}
