using System.Globalization;
using System.Text.RegularExpressions;
using Inventory.Models.Demand;

namespace Inventory.Cli.Tests;

// A line of a parameters cell, whose comment ends in what it offers: [1 to 500], [normal, gamma] or [any family].
internal sealed record OfferedParameter(string Type, string Name, string Default, string Offer)
{
    // A range that spans more than this ratio is sampled evenly in its logarithm.
    private const double WideRatio = 20;

    // Each choice, or the two ends of a range, as C# literals.
    public string[] Extremes => IsRange
        ? Offer.Split(" to ")
        : [.. Choices.Select(choice => Type == "string" ? $"\"{choice}\"" : choice)];

    private IEnumerable<string> Choices => Offer == "any family" ? Distribution.Families : Offer.Split(", ");

    private bool IsRange => Offer.Contains(" to ");

    public static OfferedParameter Parse(string line)
    {
        Match parts = Regex.Match(line, @"^(\w+) (\w+) = ([^;]+); +//.*\[([^\]]+)\]$");
        Assert.True(parts.Success, $"This parameter does not say what it offers: {line}");
        return new(parts.Groups[1].Value, parts.Groups[2].Value, parts.Groups[3].Value, parts.Groups[4].Value);
    }

    public string Draw(Random random)
    {
        if (!IsRange)
        {
            return Extremes[random.Next(Extremes.Length)];
        }

        double low = double.Parse(Extremes[0], CultureInfo.InvariantCulture);
        double high = double.Parse(Extremes[1], CultureInfo.InvariantCulture);
        bool isWide = low > 0 && high > WideRatio * low;
        double value = isWide ? low * Math.Pow(high / low, random.NextDouble()) : double.Lerp(low, high, random.NextDouble());
        return value.ToString(Type == "double" ? "G4" : "F0", CultureInfo.InvariantCulture);
    }
}
