"""The temperature against the energy density, with one process for each core."""

from multiprocessing import Pool

import hadronbox


def run_on_one_thread(scenario: hadronbox.Scenario) -> hadronbox.Result:
    return hadronbox.run(scenario, threads=1)


if __name__ == "__main__":
    energy_densities = [0.25, 0.37, 0.556, 0.833]
    scenarios = [hadronbox.Scenario(energy_density=energy, start="thermal", until=60) for energy in energy_densities]

    with Pool() as pool:
        results = pool.map(run_on_one_thread, scenarios)

    for energy, result in zip(energy_densities, results):
        measured = result.summary["temperature_GeV"]
        print(f"{energy:5} GeV/fm³: T = {1e3 * measured['value']:.0f} ± {1e3 * measured['error']:.0f} MeV")
