namespace Inventory.Cli;

internal static class ExitStatus
{
    public const int Done = 0;

    /// <summary>A cell, a check or an input row failed.</summary>
    public const int Failed = 1;

    /// <summary>A wrong call or an unreadable file.</summary>
    public const int WrongCall = 2;
}
