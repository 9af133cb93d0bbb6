namespace Inventory.Worker;

/// <summary>
/// How the command talks to a worker, in one line of JSON a message. A string is a cell's code: the worker answers
/// with its outputs, then <see cref="CellEnd"/>. A null ends the notebook: the answer is <see cref="Reusable"/>.
/// </summary>
internal static class Protocol
{
    /// <summary>Starts each answer, since a cell can start a program that shares the stream.</summary>
    public const char Marker = '\u001e';

    /// <summary>Holds why the cell failed; empty if it did not.</summary>
    public const string CellEnd = "end";

    /// <summary>Holds whether the worker is fit for another notebook.</summary>
    public const string Reusable = "reusable";
}
