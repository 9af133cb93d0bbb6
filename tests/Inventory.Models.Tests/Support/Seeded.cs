using CsCheck;

namespace Inventory.Models.Tests;

internal static class Seeded
{
    public static Gen<double> LogUniform(double low, double high) =>
        Gen.Int[0, 1_000_000].Select(i => low * Math.Pow(high / low, i / 1e6));

    public static Gen<T> Pick<T>(params T[] choices) => Gen.Int[0, choices.Length - 1].Select(i => choices[i]);

    // CsCheck's own seed fixes only the first case, so draw every case from one fixed stream.
    public static void ForAll<T>(this Gen<T> gen, int cases, Action<T> property)
    {
        var stream = new PCG(1, 2016);
        for (int i = 0; i < cases; i++)
        {
            T value = gen.Generate(stream, null, out _);
            Exception failure = Record.Exception(() => property(value));
            Assert.True(failure is null, $"Case {i}, {value}: {failure}");
        }
    }
}
