using Inventory.Models.Demand;
using Inventory.Models.Numerics;

namespace Inventory.Models.ContinuousReview;

/// <summary>
/// Points that show every feature of a law: its values if it has few, else steps of half a deviation on the Normal
/// scale.
/// </summary>
internal static class Landmarks
{
    private const int MostAtoms = 300;
    private const double LowestScore = -3;
    private const double HighestScore = 7;
    private const int ScoreSteps = 20;

    /// <summary>The points, in order. None is below 0.</summary>
    public static double[] Of(Distribution demand)
    {
        double[] atoms = demand.Atoms;
        if (atoms.Length == 0)
        {
            return [.. Minimizer.Grid(LowestScore, HighestScore, ScoreSteps).Select(z => AtScore(demand, z))];
        }

        return atoms.Length <= MostAtoms
            ? atoms
            : [.. Minimizer.Grid(0, atoms.Length - 1, MostAtoms).Select(i => atoms[(int)Math.Round(i)])];
    }

    private static double AtScore(Distribution demand, double z) =>
        Math.Max(0, demand.Invert(StandardNormal.Cdf(z), StandardNormal.Survival(z)));
}
