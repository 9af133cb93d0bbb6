using System.Runtime.CompilerServices;

namespace Inventory.Cells.Running;

/// <summary>What the compiler adds to cells calls these members. They are public for that alone.</summary>
public static class CellHost
{
    internal static Transcript Transcript { get; set; } = new();

    internal static Dictionary<string, object> Values { get; set; } = [];

    /// <summary>Marks the start of a cell, and says whether its outputs are wanted.</summary>
    public static YieldAwaitable BeginAsync(int cell, bool isShown)
    {
        Transcript.Begin(cell, isShown);

        // A browser optimises .NET's interpreter in the background, but a call in progress keeps the slow version.
        return Task.Yield();
    }

    /// <summary>Shows the value that a cell ends with.</summary>
    public static void End(object? value)
    {
        if (value is not null)
        {
            Transcript.Show(value);
        }
    }

    /// <summary>Whether the reader has given this parameter a value.</summary>
    public static bool IsGiven(string parameter) => Values.ContainsKey(parameter);

    /// <summary>The value that the reader has given.</summary>
    public static T Given<T>(string parameter) => (T)Values[parameter];
}
