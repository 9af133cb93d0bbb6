using System.Globalization;
using Inventory.Workbook.Verdicts;

namespace Inventory.Workbook.Auditing;

/// <summary>One case of a published table.</summary>
public sealed class PublishedCase
{
    private readonly Dictionary<string, string> inputs;
    private readonly Dictionary<string, string> printed;

    internal PublishedCase(IEnumerable<PublishedCell> cells)
    {
        inputs = cells.First().Key.Inputs.ToDictionary();
        printed = cells.ToDictionary(cell => cell.Key.Quantity, cell => cell.Printed);
    }

    /// <summary>A numerical input of the case.</summary>
    public double this[string input]
    {
        get
        {
            if (Text(input) is not { } text)
            {
                throw new ArgumentException($"The case has no input {input}; it has {string.Join(", ", inputs.Keys)}.");
            }

            return double.Parse(text, CultureInfo.InvariantCulture);
        }
    }

    /// <summary>An input as it is written; null if the case has none by that name.</summary>
    public string? Text(string input) => inputs.GetValueOrDefault(input);

    /// <summary>
    /// A printed result; null if it is illegible or absent. Only a check that says it evaluates the print may use it.
    /// </summary>
    public double? Printed(string quantity)
    {
        string? text = printed.GetValueOrDefault(quantity);
        return string.IsNullOrEmpty(text) ? null : double.Parse(text, CultureInfo.InvariantCulture);
    }
}
