namespace Inventory.Models.Planning;

/// <summary>Sorts items into the few that carry most of the value (A), the next (B) and the rest (C).</summary>
public static class Abc
{
    /// <summary>
    /// A letter per item, in the order given. Going down from the largest, an item is A while those above it hold less
    /// than <paramref name="shareA"/> of the total, and B while they hold less than <paramref name="shareAB"/>.
    /// </summary>
    public static char[] Classify(IEnumerable<double> values, double shareA = 0.8, double shareAB = 0.95)
    {
        if (Require.Share(shareA, "The share of class A") > Require.Share(shareAB, "The share of classes A and B"))
        {
            throw Require.Bad("The share of classes A and B", shareAB, "give at least the share of class A");
        }

        double[] all = [.. values.Select(value => Require.NonNegative(value, "An item's value"))];
        char[] classes = new char[all.Length];
        double total = all.Sum() * (1 - 1e-12), above = 0;
        foreach (int i in Enumerable.Range(0, all.Length).OrderByDescending(i => all[i]))
        {
            classes[i] = above < shareA * total ? 'A' : above < shareAB * total ? 'B' : 'C';
            above += all[i];
        }

        return classes;
    }
}
