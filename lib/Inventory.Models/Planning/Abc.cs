namespace Inventory.Models.Planning;

/// <summary>Sorts items into the few that carry most of the value (A), the next (B) and the rest (C).</summary>
public static class Abc
{
    // Keeps a running total that just reaches a share from falling short of it by rounding.
    private const double RoundingSlack = 1e-12;

    /// <summary>
    /// A letter per item, in the order given. Going down from the largest, an item is A while those above it hold less
    /// than <paramref name="shareA"/> of the total, and B while they hold less than <paramref name="shareAB"/>.
    /// </summary>
    public static char[] Classify(IEnumerable<double> values, double shareA = 0.8, double shareAB = 0.95)
    {
        Require.Share(shareA, "The share of class A");
        Require.Share(shareAB, "The share of classes A and B");
        if (shareA > shareAB)
        {
            throw Require.Bad("The share of classes A and B", shareAB, "give at least the share of class A");
        }

        double[] all = [.. values.Select(value => Require.NonNegative(value, "An item's value"))];
        double total = all.Sum() * (1 - RoundingSlack);
        char[] classes = new char[all.Length];
        double above = 0;
        foreach (int i in Enumerable.Range(0, all.Length).OrderByDescending(i => all[i]))
        {
            classes[i] = ClassOf(above, shareA * total, shareAB * total);
            above += all[i];
        }

        return classes;
    }

    private static char ClassOf(double valueAbove, double endOfA, double endOfB)
    {
        if (valueAbove < endOfA)
        {
            return 'A';
        }

        return valueAbove < endOfB ? 'B' : 'C';
    }
}
